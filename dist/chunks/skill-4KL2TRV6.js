import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a,b}from"./chunk-YLJ4H5GI.js";import"./chunk-W3H7JHIB.js";import"./chunk-2SJJLBWI.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{a as MAX_SKILL_BYTES,b as parseSkill};
