import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as n}from"./chunk-2PXXW62P.js";import"./chunk-Q67F3HBE.js";import"./chunk-2SJJLBWI.js";import"./chunk-IDBRH5HN.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";
import"./chunk-YQETY654.js";import{a,b as o}from"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";import{readFile as m}from"node:fs/promises";async function p(r){let i=await m(r).catch(t=>{throw new o(`Cannot read ${r} (${t.message}). Give the path of a machine's JSON file.`)}),e=n(r,i,"library");if(e.kind==="broken")throw new o(e.problems.
map(a).join(`
`));return e.machine}export{p as readMachineFile};
