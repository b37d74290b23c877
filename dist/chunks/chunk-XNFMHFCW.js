import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as c}from"./chunk-6LH2CFSQ.js";function d(){let t=new Map,e,s={read:async n=>n.map(o=>t.get(o)),async list(n){return e??=a(t.keys()),[...e.get(n)??[]]},async commit(n,o){for(let[r,i]of o)if(t.get(r)!==i)return"conflict";for(let[r,i]of n)
i===null?t.delete(r):t.set(r,i);return e=void 0,"committed"}};return{begin:async()=>c(s)}}function a(t){let e=new Map;for(let s of t)for(let{0:n,index:o}of s.matchAll(/[^/]+\/?/g)){let r=s.slice(0,o);
e.set(r,(e.get(r)??new Set).add(n))}return e}export{d as a};
