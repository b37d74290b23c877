import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as m,c as p,d as A,e as S}from"./chunk-BO53PYIJ.js";import{a as v}from"./chunk-4S6L5ETK.js";import{a as h}from"./chunk-GYDXMTXK.js";import{i as y,m as x,u as P,v as $}from"./chunk-YQETY654.js";
import{b}from"./chunk-VVYQKMK3.js";var g="library/",T=Math.floor(256e3/6)-100,z=1e3,M=$({parts:x().min(1).max(z)}),E=P({text:y()});async function D(i,r,d){let{result:u}=await S(async()=>{let f=await i.begin(),l=new Map,t;try{t=await d(
F(f,l))}catch(e){if(e instanceof h&&await f.commit(new Map,r)==="conflict")return"conflict";throw e}return l.size>0&&await f.commit(l,r)==="conflict"?"conflict":{result:t}});return u}function I(i){let r=v(
i);return`${r.slice(0,2)}/${r.slice(2,4)}/${A(i)}`}function X(i,r){if(r!==void 0)return r;throw new h(`The stored file ${g}${i}.json is missing. Restore it from a backup.`)}function F(i,r){let d=async t=>(await i.
read(t)).map((e,n)=>{let o=r.get(t[n]??"");return o===void 0?e:o??void 0}),u=(t,e)=>`${g}${t}.parts/${e}.json`;async function f(t){let e=`${g}${t}.json`,[n]=await d([e]),o=n?.includes(`
 "parts": `)?p(e,n,M).parts:0;return{path:e,text:n,parts:Array.from({length:o},(a,c)=>u(t,c))}}async function l(t){for(let e of await i.list(t))e.endsWith("/")?await l(t+e):r.set(t+e,null)}return{async read(t,e){
let{path:n,text:o,parts:a}=await f(t);if(o===void 0)return;if(a.length===0)return p(n,o,e);let c=(await d(a)).map((s,w)=>p(u(t,w),s??"",E).text);return p(n,c.join(""),e)},async write(t,e){let{path:n,parts:o}=await f(
t);for(let s of o)r.set(s,null);let a=m(e);if(Buffer.byteLength(a)<=256e3)return void r.set(n,a);let c=Math.ceil(a.length/T);if(c>z)throw new b(`${n} would be over 40 million characters. Keep large da\
ta elsewhere, and refer to it.`);r.set(n,m({parts:c}));for(let s=0;s<c;s++){let w=a.slice(s*T,(s+1)*T);r.set(u(t,s),m({text:w}))}},removeAll:()=>l(g)}}export{D as a,I as b,X as c};
