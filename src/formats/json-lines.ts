/** JSON with a line for each item of each list, so that two versions compare well. */
export function jsonByLines(content: object): string {
  const fields = Object.entries(content).map(([name, value]) => {
    const isList = Array.isArray(value) && value.length > 0;
    return `  "${name}": ${isList ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}
