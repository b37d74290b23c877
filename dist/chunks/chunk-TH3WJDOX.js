import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
var t=["InputError","StoreError","WriteRefused","Refusal","Interrupted","RateLimited","SubjectMoved"];function n(e){return e instanceof Error?t.includes(e.name)?e.message:e.stack??e.message:String(e)}export{n as a};
