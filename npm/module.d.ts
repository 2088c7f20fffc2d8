/** The WebAssembly module in base64, which scripts/build writes. */
declare const base64: string;
export default base64;
