// A worker's script. The first message brings the compiled module, which then takes over.

// A worker that starts from a Blob has the glue in front of this file.
if (typeof wasm_bindgen === "undefined") importScripts(`page.js${location.search}`);

onmessage = (event) => wasm_bindgen.initSync({ module: event.data });
