import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as s}from"./chunk-6LH2CFSQ.js";function i(){let n=new Map,c={read:async e=>e.map(r=>n.get(r)),async list(e){let r=[...n.keys()].filter(t=>t.startsWith(e));return[...new Set(r.map(t=>t.slice(e.length).replace(/\/.*/,"/")))]},async commit(e,r){
for(let[t,o]of r)if(n.get(t)!==o)return"conflict";for(let[t,o]of e)o===null?n.delete(t):n.set(t,o);return"committed"}};return{begin:async()=>s(c)}}export{i as a};
