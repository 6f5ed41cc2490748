import { filesUnder, read } from '../../scripts/build/files';
import { deadLinks } from './links';

const deadIn = (pages) => deadLinks(Object.keys(pages), (file) => pages[file]);

test('a missing page, picture or heading is a dead link, and code holds no link', () => {
  const pages = {
    'README.md': '[a](docs/a.md#the-users-x) [b](docs/b.md) ![c](c.svg) [d](docs/a.md#code) `[e](e)` [f](https://f)',
    'docs/a.md': "## The user's `x`\n\n```sh\n# code\n[g](g)\n```\n\n[up](../README.md) [h](#h)",
  };
  expect(deadIn(pages)).toEqual([
    'README.md: docs/b.md',
    'README.md: c.svg',
    'README.md: docs/a.md#code',
    'docs/a.md: #h',
  ]);
});

test('so is a missing file or id in HTML', () => {
  const pages = {
    'index.html': '<a href="a/b.html#L1"></a><a href="a/b.html#L2"></a><img src="c.svg">',
    'a/b.html': '<li id="L1"><a href="../"></a> href="text"',
  };
  expect(deadIn(pages)).toEqual(['index.html: a/b.html#L2', 'index.html: c.svg']);
});

test('the manual has no dead link', () => {
  const { files } = JSON.parse(read('package.json'));
  const shipped = files
    .filter((name) => name !== 'dist')
    .flatMap((name) => (name.includes('.') ? name : filesUnder(name)));
  const all = ['README.md', 'LICENSE', ...shipped];
  expect(deadLinks(all, (file) => (file.endsWith('.md') ? read(file) : ''))).toEqual([]);
});

test("the README's table has every page", () => {
  const pages = filesUnder('docs').filter((file) => file.endsWith('.md'));
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});
