/** Map tiles and orbit updates come from an address that the user chooses: any secure one, or this machine. */
const CHOSEN_BY_USER = 'https: http://localhost:* http://127.0.0.1:*';

/** Sent as a header by `tcdo serve`, and written into the built page for hosts that send none. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  `img-src 'self' data: blob: ${CHOSEN_BY_USER}`,
  `connect-src 'self' data: blob: ${CHOSEN_BY_USER}`,
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
