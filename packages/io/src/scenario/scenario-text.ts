import type { ScalarTag } from 'yaml';

/** Line ends of YAML 1.1, and other characters that JSON leaves as they are but a reader of YAML may not. */
const UNPRINTABLE = /[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]/g;
/** Text that some reader of YAML 1.1 takes for something else, beyond what the library's `compat` knows. */
const AMBIGUOUS = /^(=|<<|[-+]?[\d.][\d_.,:]*)$|^(:|\.na|\d{4}-\d+-\d)|[?\t\n]/;

const QUOTED_TEXT: ScalarTag = {
  tag: 'tag:yaml.org,2002:str',
  default: true,
  identify: (value) => typeof value === 'string' && (AMBIGUOUS.test(value) || value.search(UNPRINTABLE) >= 0),
  resolve: String,
  stringify: ({ value }) =>
    JSON.stringify(value).replace(UNPRINTABLE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`),
};

/** In YAML 1.1, `1e-9` is text and `1.0e-9` is a number. */
const POINTED_NUMBER: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: /^-?\d\.0e[-+]\d+$/,
  identify: (value) => typeof value === 'number' && /^-?\de/.test(String(value)),
  resolve: Number,
  stringify: ({ value }) => String(value).replace('e', '.0e'),
};

/** Values as YAML, with each list in brackets. It reads the same under versions 1.2 and 1.1, which Python and R follow. */
export async function yamlText(values: object): Promise<string> {
  const { Document, visit } = await import('yaml');
  const document = new Document(values, {
    aliasDuplicateObjects: false,
    compat: 'yaml-1.1',
    customTags: (tags) => [QUOTED_TEXT, POINTED_NUMBER, ...tags],
  });
  visit(document, {
    Seq(_, list) {
      list.flow = true;
    },
  });
  return document.toString({ flowCollectionPadding: false, lineWidth: 120 });
}
