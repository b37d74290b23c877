import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
var e=class extends Error{name="StoreError"};export{e as a};
