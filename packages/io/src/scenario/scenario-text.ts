import { type Scenario, storedForm } from '@infection-percolation/scenario';

/** A scenario as the text of a YAML file. */
export function scenarioText(scenario: Scenario): Promise<string> {
  return yamlText(storedForm(scenario));
}

/** Values as YAML, with each list in brackets. */
export async function yamlText(values: object): Promise<string> {
  const { Document, visit } = await import('yaml');
  const document = new Document(values, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = true;
    },
  });
  return document.toString({ flowCollectionPadding: false, lineWidth: 120 });
}
