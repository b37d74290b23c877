import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
var u={margin:null,reasoning:"No proposals"},g=1e-9;function d([e]){return e?{winner:e.id,margin:null,reasoning:`The first proposal is "${e.choice}"`}:u}function f(e,s){let[a]=e;if(!a)return u;if(e.length===
1&&s<=1)return{winner:a.id,margin:1,reasoning:"Single proposal, no competing proposals"};let t=new Map;for(let n of e){let{best:r,score:p}=t.get(n.choice)??{best:n,score:0};t.set(n.choice,{best:n.alignment>
r.alignment?n:r,score:p+n.alignment})}let c=[...t.values()].sort((n,r)=>r.score-n.score),[i,m]=c;if(!i?.score)return{margin:null,reasoning:"Cold start: no alignment data, so a person decides"};let o=(i.
score-(m?.score??0))/c.reduce((n,{score:r})=>n+r,0);if(o<g)return{margin:0,reasoning:"The leading proposals are tied"};let l=`"${i.best.choice}" leads by a margin of ${o.toFixed(2)}`;return o+g>=s?{winner:i.
best.id,margin:o,reasoning:`${l}, which meets the threshold of ${s}`}:{margin:o,reasoning:`${l}, below the threshold of ${s}`}}export{d as a,f as b};
