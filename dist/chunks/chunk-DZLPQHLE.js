import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
var n=["InputError","StoreError","WriteRefused","Refusal","Misconnected","Interrupted","RateLimited","SubjectMoved"];function t(e){return e instanceof Error?n.includes(e.name)?e.message:e.stack??e.message:
String(e)}export{t as a};
