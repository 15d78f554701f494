// Large configs, with the same value in every format.

export interface Rule {
  level: number;
  message: string;
  tags: string[];
}

export interface Config {
  port: number;
  rules: Record<string, Rule>;
}

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const mapValues = <From, To>(record: Record<string, From>, map: (value: From, key: string) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));

export function configOf(ruleCount: number): Config {
  const rule = (index: number): Rule => ({ level: index % 3, message: `Rule ${index} was broken`, tags: ['a', 'b'] });
  return { port: 1, rules: Object.fromEntries(times(ruleCount, (index) => [`rule${index}`, rule(index)])) };
}

const eachRule = ({ rules }: Config, write: (name: string, rule: Rule) => string): string =>
  Object.entries(rules)
    .map(([name, rule]) => write(name, rule))
    .join('');

function objectLiteral(config: Config): string {
  const rules = eachRule(
    config,
    (name, { level, message, tags }) =>
      `    ${name}: {\n      level: ${level},\n      message: "${message}",\n      tags: ${JSON.stringify(tags)},\n    },\n`,
  );
  return `{\n  port: ${config.port},\n  rules: {\n${rules}  },\n}`;
}

export const WRITERS = {
  json: (config) => JSON.stringify(config, null, 2),
  yaml: (config) =>
    `port: ${config.port}\nrules:\n${eachRule(
      config,
      (name, { level, message, tags }) =>
        `  ${name}:\n    level: ${level}\n    message: ${message}\n    tags: [${tags.join(', ')}]\n`,
    )}`,
  toml: (config) =>
    `port = ${config.port}\n${eachRule(
      config,
      (name, { level, message, tags }) =>
        `\n[rules.${name}]\nlevel = ${level}\nmessage = "${message}"\ntags = ${JSON.stringify(tags)}\n`,
    )}`,
  ts: (config) =>
    `type Config = { port: number; rules: object };\nexport default ${objectLiteral(config)} as Config;\n`,
} satisfies Record<string, (config: Config) => string>;

export type Extension = keyof typeof WRITERS;

/** A config whose text in this format has about so many bytes. */
export function configOfSize(extension: Extension, bytes: number): Config {
  // The second estimate allows for the longer numbers in a longer file.
  const estimateFrom = (count: number) => Math.round((count * bytes) / WRITERS[extension](configOf(count)).length);
  return configOf(estimateFrom(estimateFrom(100)));
}
