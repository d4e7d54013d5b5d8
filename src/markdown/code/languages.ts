import type { LanguageFn } from 'highlight.js';

export interface Language {
  readonly name: string;
  readonly load: () => Promise<{ default: LanguageFn }>;
}

/** highlight.js's grammars, by their name and their other names. Each is a chunk of its own. */
const LOADERS: Readonly<Record<string, Language['load']>> = {
  'bash sh zsh': () => import('highlight.js/lib/languages/bash'),
  'c h': () => import('highlight.js/lib/languages/c'),
  cmake: () => import('highlight.js/lib/languages/cmake'),
  'cpp cc c++ h++ hpp hh hxx cxx': () => import('highlight.js/lib/languages/cpp'),
  'csharp cs c#': () => import('highlight.js/lib/languages/csharp'),
  css: () => import('highlight.js/lib/languages/css'),
  dart: () => import('highlight.js/lib/languages/dart'),
  'diff patch': () => import('highlight.js/lib/languages/diff'),
  'dockerfile docker': () => import('highlight.js/lib/languages/dockerfile'),
  'dos bat batch cmd': () => import('highlight.js/lib/languages/dos'),
  'elixir ex exs': () => import('highlight.js/lib/languages/elixir'),
  'go golang': () => import('highlight.js/lib/languages/go'),
  'graphql gql': () => import('highlight.js/lib/languages/graphql'),
  'groovy gradle': () => import('highlight.js/lib/languages/groovy'),
  'haskell hs': () => import('highlight.js/lib/languages/haskell'),
  'http https': () => import('highlight.js/lib/languages/http'),
  'ini toml': () => import('highlight.js/lib/languages/ini'),
  'java jsp': () => import('highlight.js/lib/languages/java'),
  'javascript js jsx mjs cjs': () => import('highlight.js/lib/languages/javascript'),
  'json jsonc json5 jsonl': () => import('highlight.js/lib/languages/json'),
  'julia jl': () => import('highlight.js/lib/languages/julia'),
  'kotlin kt kts ktm ktx': () => import('highlight.js/lib/languages/kotlin'),
  'latex tex': () => import('highlight.js/lib/languages/latex'),
  less: () => import('highlight.js/lib/languages/less'),
  'lua pluto': () => import('highlight.js/lib/languages/lua'),
  'makefile mk mak make': () => import('highlight.js/lib/languages/makefile'),
  'markdown md mkdown mkd mdx': () => import('highlight.js/lib/languages/markdown'),
  matlab: () => import('highlight.js/lib/languages/matlab'),
  'nginx nginxconf': () => import('highlight.js/lib/languages/nginx'),
  'objectivec mm objc obj-c obj-c++ objective-c++': () => import('highlight.js/lib/languages/objectivec'),
  'perl pl pm': () => import('highlight.js/lib/languages/perl'),
  php: () => import('highlight.js/lib/languages/php'),
  'php-template': () => import('highlight.js/lib/languages/php-template'),
  'powershell pwsh ps ps1': () => import('highlight.js/lib/languages/powershell'),
  properties: () => import('highlight.js/lib/languages/properties'),
  'protobuf proto': () => import('highlight.js/lib/languages/protobuf'),
  'python py gyp ipython python3': () => import('highlight.js/lib/languages/python'),
  'python-repl pycon': () => import('highlight.js/lib/languages/python-repl'),
  r: () => import('highlight.js/lib/languages/r'),
  'ruby rb gemspec podspec thor irb': () => import('highlight.js/lib/languages/ruby'),
  'rust rs': () => import('highlight.js/lib/languages/rust'),
  scala: () => import('highlight.js/lib/languages/scala'),
  scss: () => import('highlight.js/lib/languages/scss'),
  'shell console shellsession shell-session sh-session': () => import('highlight.js/lib/languages/shell'),
  sql: () => import('highlight.js/lib/languages/sql'),
  swift: () => import('highlight.js/lib/languages/swift'),
  'typescript ts tsx mts cts': () => import('highlight.js/lib/languages/typescript'),
  'vbnet vb': () => import('highlight.js/lib/languages/vbnet'),
  wasm: () => import('highlight.js/lib/languages/wasm'),
  'xml html xhtml rss atom xjb xsd xsl plist wsf svg vue svelte': () => import('highlight.js/lib/languages/xml'),
  'yaml yml': () => import('highlight.js/lib/languages/yaml'),
};

export const LANGUAGES: ReadonlyMap<string, Language> = new Map(
  Object.entries(LOADERS).flatMap(([key, load]) => {
    const names = key.split(' ');
    return names.map((name) => [name, { name: names[0], load }]);
  }),
);

const IN_SCRIPTS = { xml: /<[a-z>]/i, css: /css`/, graphql: /gql`/ };

/** The grammars that a language hands parts of its code to, and what such a part looks like. */
const EMBEDDED: Readonly<Record<string, Readonly<Record<string, RegExp>>>> = {
  dockerfile: { bash: /./ },
  http: { json: /^[[{]/m, xml: /^</m },
  javascript: IN_SCRIPTS,
  markdown: { xml: /<[a-z]/i },
  'php-template': { xml: /./, php: /./ },
  'python-repl': { python: /./ },
  shell: { bash: /./ },
  typescript: IN_SCRIPTS,
  xml: { css: /<style/i, javascript: /<script/i },
};

export const embeddedIn = (code: string, { name }: Language): Language[] =>
  Object.entries(EMBEDDED[name] ?? {}).flatMap(([inner, sign]) => (sign.test(code) && LANGUAGES.get(inner)) || []);
