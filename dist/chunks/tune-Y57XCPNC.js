import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import"./chunk-ZGE5FD7H.js";import{b as i}from"./chunk-YQETY654.js";import"./chunk-NFCA2BTH.js";i({jitless:!0});
