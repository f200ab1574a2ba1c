const LOOPBACK_HOSTS = ['localhost', '127.0.0.1'];

/** Why a template cannot serve as the address of map tiles, if it cannot. */
export function tileUrlProblem(template: string): string | undefined {
  const example = template.replace(/\{\w+\}/g, 'a');
  if (!URL.canParse(example)) return 'Enter a full address, such as https://tiles.example.org/{z}/{x}/{y}.png.';
  const { protocol, hostname } = new URL(example);
  if (protocol !== 'https:' && !(protocol === 'http:' && LOOPBACK_HOSTS.includes(hostname))) {
    return 'The address must start with https://, unless the server is on this computer.';
  }
  const missing = ['{z}', '{x}', '{y}'].filter((part) => !template.replace('{reverseY}', '{y}').includes(part));
  if (missing.length > 0) return `The address needs ${missing.join(' and ')}, where each tile's numbers go.`;
  const unknown = template.match(/\{(?!(?:[zxys]|reverseY)\})\w+\}/)?.[0];
  return unknown && `Replace ${unknown} with its value, or remove it.`;
}
