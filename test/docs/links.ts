/** Finds dead links, anchors included, in Markdown and in HTML. Links to other hosts are not followed. */
import path from 'node:path';

const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, first]) => first);

/** The anchors that a git forge gives the headings: a repeated one gets a number. */
function slugs(headings) {
  const bases = headings.map((heading) =>
    heading
      .replace(/\[(.*?)\]\(.*?\)/g, '$1')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return bases.map((base, k) => {
    const repeats = bases.slice(0, k).filter((other) => other === base).length;
    return repeats ? `${base}-${repeats}` : base;
  });
}

function scanMarkdown(text) {
  const prose = text.replace(/^( *)```[^]*?^\1```/gm, '');
  return {
    anchors: new Set(slugs(captured(prose, /^#+ (.*?)\s*$/gm))),
    links: captured(prose.replace(/`[^`\n]*`/g, ''), /\]\(([^)\s]+)\)/g),
  };
}

function scanHtml(text) {
  const tags = captured(text, /<([a-z][^>]*)>/g).join(' ');
  return { anchors: new Set(captured(tags, / id="([^"]*)"/g)), links: captured(tags, / (?:href|src)="([^"]*)"/g) };
}

const SCANNERS = { '.md': scanMarkdown, '.html': scanHtml, '.svg': scanHtml };

/** `files` are all that there is, as paths with forward slashes. Returns "page: link" for each link that leads nowhere. */
export function deadLinks(files, read, moreLinks = {}) {
  const pages = new Map(files.map((file) => [file, SCANNERS[path.extname(file)]?.(read(file))]));

  function isAlive(from, link) {
    if (/^[a-z]+:/.test(link)) return true;
    const [address, anchor] = link.split('#').map(decodeURIComponent);
    const place = address ? path.posix.join(path.posix.dirname(from), address.replace(/\?.*/, '')) : from;
    const file = place.endsWith('/') ? path.posix.join(place, 'index.html') : place;
    return pages.has(file) && (!anchor || !!pages.get(file)?.anchors.has(anchor));
  }

  return files.flatMap((file) =>
    [...new Set([...(pages.get(file)?.links ?? []), ...(moreLinks[file] ?? [])])]
      .filter((link) => !isAlive(file, link))
      .map((link) => `${file}: ${link}`),
  );
}
