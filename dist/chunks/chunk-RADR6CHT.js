import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as s}from"./chunk-HODFFJ7H.js";import{a as n}from"./chunk-3AQUCSTB.js";function m(r,o){let i=n(1),e=(t,a)=>i(()=>s(r,t,a));return{settings:{env:o},functions:new Map,steps:new Map,transact:e,read:t=>e("Read",t)}}export{m as a};
