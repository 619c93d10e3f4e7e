import { SaxesParser } from 'saxes';

/** The texts of an SVG file, as a strict XML parser finds them, and the names of its elements. */
export function readSvg(svg) {
  const parser = new SaxesParser({ xmlns: true });
  const found = { texts: [], elements: new Set(), ids: [] };
  parser.on('text', (text) => found.texts.push(text));
  parser.on('opentag', ({ name, attributes }) => {
    found.elements.add(name);
    if (attributes.id) found.ids.push(attributes.id.value);
  });
  parser.write(svg).close();
  return found;
}
