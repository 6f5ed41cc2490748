/** Makes typedoc put all the functions of a family on one page, in place of a page for each. */
import type { Application, PageEvent, Reflection, RouterTarget } from 'typedoc';
import { isFamily, type TypeDoc } from './chapters';

export function useFamilyPages(typedoc: TypeDoc, { renderer }: Application): void {
  class Router extends typedoc.KindRouter {
    protected override getPageKind(target: RouterTarget): string | undefined {
      return isFamily(typedoc, (target as Reflection).parent) ? undefined : super.getPageKind(target);
    }
  }

  class Theme extends typedoc.DefaultTheme {
    override getRenderContext(page: PageEvent<Reflection>): InstanceType<TypeDoc['DefaultThemeRenderContext']> {
      const context = super.getRenderContext(page);
      if (isFamily(typedoc, page.model)) context.moduleReflection = context.members;
      return context;
    }
  }

  renderer.defineRouter('families', Router);
  renderer.defineTheme('families', Theme);
}
