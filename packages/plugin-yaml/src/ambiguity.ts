import type * as JsYaml from 'js-yaml';

/** Why an unquoted scalar is probably not what its author meant. */
function findDoubt(scalar: string): string | undefined {
  if (/^[“”„‘]/.test(scalar) && (/[”“’]$/.test(scalar) || !/[”“’]/.test(scalar.slice(1)))) {
    return 'curly quotes would become part of this value.\nReplace them with straight quotes, or put straight quotes around them.';
  }
  if (/^[\u00a0\u200b\u202f]|^[\w-]*[:-][\u00a0\u202f]/.test(scalar)) {
    return 'a non-breaking or invisible space would become part of this value.\nReplace it with a plain space, or quote the value.';
  }
  return undefined;
}

/** Throws for valid YAML that would be misread in silence. */
export function refuseAmbiguity(events: JsYaml.Event[], source: string, yaml: typeof JsYaml): void {
  let hasContent = false;
  let isLaterDocument = false;
  for (const event of events) {
    if (event.type === yaml.EVENT_DOCUMENT) isLaterDocument = hasContent;
    if (event.type === yaml.EVENT_DOCUMENT || event.type === yaml.EVENT_POP || event.type === yaml.EVENT_ALIAS)
      continue;

    const isScalar = event.type === yaml.EVENT_SCALAR;
    const start = isScalar ? event.valueStart : event.start;
    if (start < 0) continue;
    if (isLaterDocument) {
      const separator = source.lastIndexOf('\n---', start) + 1 || start;
      const reason = 'it holds more than one YAML document.\nRemove this separator, or move the rest to a preset.';
      yaml.YAMLException.throwAt(source, separator, reason);
    }
    hasContent = true;
    const doubt = isScalar && event.style === yaml.SCALAR_STYLE_PLAIN && findDoubt(source.slice(start, event.valueEnd));
    if (doubt) yaml.YAMLException.throwAt(source, start, doubt);
  }
}
