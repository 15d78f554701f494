import type * as JsYaml from 'js-yaml';

// Core holds every format to its limit of 100. This only keeps the parser from working far past it.
const OPTIONS = { maxDepth: 110 };
const CLOSING_LINE = /^(?= *[\]}])/gm;

/**
 * People close a `[` or `{` level with its key. Most parsers allow that and js-yaml does not, so such
 * lines get one more space. The events then refer to the returned source.
 */
export function readEvents(text: string, yaml: typeof JsYaml): { events: JsYaml.Event[]; source: string } {
  try {
    return { events: yaml.parseEvents(text, OPTIONS), source: text };
  } catch (error) {
    if ((error as JsYaml.YAMLException).reason !== 'deficient indentation') throw error;
  }

  // In a block scalar the space would be content, and only a parse can tell where those are.
  const padded = text.replace(CLOSING_LINE, ' ');
  let source = '';
  let copied = 0;
  for (const event of yaml.parseEvents(padded, OPTIONS)) {
    if (event.type !== yaml.EVENT_SCALAR) continue;
    if (event.style !== yaml.SCALAR_STYLE_LITERAL_BLOCK && event.style !== yaml.SCALAR_STYLE_FOLDED_BLOCK) continue;
    source +=
      padded.slice(copied, event.valueStart) +
      padded.slice(event.valueStart, event.valueEnd).replace(/^ (?= *[\]}])/gm, '');
    copied = event.valueEnd;
  }
  source += padded.slice(copied);
  return { events: yaml.parseEvents(source, OPTIONS), source };
}
