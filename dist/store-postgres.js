import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a}from"./chunks/chunk-2XXQEL7C.js";import"./chunks/chunk-6LH2CFSQ.js";import"./chunks/chunk-GYDXMTXK.js";import"./chunks/chunk-NFCA2BTH.js";export{a as createPostgresStore};
