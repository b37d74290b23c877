import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as f,d as m,e as L,f as O,g as x,m as C}from"./chunk-JLNTEPFV.js";import{a as u}from"./chunk-4S6L5ETK.js";var F=/^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/;function b(e){let t=1;return e.split(`
`).flatMap(r=>{let i=F.exec(r);if(i)return t=Number(i[1])+ +(i[2]==="0"),[{mark:"@",line:t,text:r.slice(i[0].length)}];let[n,s]=[r[0],r.slice(1)];return n==="-"?[{mark:n,line:t,text:s}]:n==="+"||n==="\
 "?[{mark:n,line:t++,text:s}]:[]})}function J({path:e,patch:t=""}){let r=b(t).filter(({mark:n})=>n==="+"||n===" "),i=new Map;return new Map(r.map(({line:n,text:s})=>(i.set(s,(i.get(s)??0)+1),[n,u([e,s,
i.get(s)]).slice(0,10)])))}function q({files:e}){return new Map(e.map(({path:t,patch:r=""})=>{let i=b(r).filter(({mark:n})=>n==="+");return[t,new Map(i.map(({line:n,text:s})=>[n,s]))]}))}function W({files:e,
complete:t},r){let i=s=>s.split(`
`).map(o=>o.replace(F,"@@")),n=e.map(({path:s,previousPath:o,status:a,patch:l,blob:c})=>u([s,o,a,l?i(l):c]));return u([n.sort(),t&&e.length>0?"":r])}function k({path:e,previousPath:t}){return t===void 0?
[e]:[e,t]}var d=6e4,P=4,y=25,T="e69de29bb2d1d6434b8b29ae775ad8c2e48c5391",j=f(["**/*.{lock,lockb,lockfile}","**/{package-lock.json,npm-shrinkwrap.json,pnpm-lock.yaml,packages.lock.json}","**/{go.sum,go.work.sum\
,Package.resolved,.terraform.lock.hcl}"]),v=f(["**/{dist,vendor,node_modules,__generated__}/**","**/*.{min.js,min.css,js.map,css.map,pb.go,pb.cc,pb.h,g.dart,generated.*}","**/*_pb2.py"]);function _(e,{
skipPaths:t,readPaths:r,maxParts:i=P}){let n=t?f(t):()=>!1,s=r?f(r):()=>!1,o={read:[],unread:[],skipped:[],unlisted:!e.complete,parts:[""]};for(let a of e.files){if(k(a).every(n)){o.skipped.push(a.path);
continue}let l=U(a,s(a.path)),c=l?void 0:E(o.parts,a,i);c?(o.parts=c,o.read.push(a)):o.unread.push({path:a.path,why:l??"tooLarge"})}return o}function Q({read:e,parts:t},r){if(t.length>1)return t;let i=d-
t.join("").length;return[e.map(s=>{let o=g(s)+S(s).join(""),a=g(s)+S(s,r.get(s.path)?.split(`
`)).join("");return a.length-o.length>i?o:(i-=a.length-o.length,a)}).join("")]}function U({path:e,patch:t,blob:r,status:i},n){return!n&&j(e)?"lock":!n&&v(e)?"generated":t||r===T&&i==="added"?void 0:"n\
oPatch"}function E(e,t,r){let i=(r-e.length+1)*d-(e.at(-1)?.length??0);if((t.patch?.length??0)>i)return;let n=e.slice(0,-1),s=e.at(-1)??"",o=S(t),a=g(t).length+o.join("").length,l=a<=d?a:g(t).length+(o[0]?.
length??0);s.length+l>d&&(n.push(s),s=""),s+=g(t);for(let c of o){if(c.length>d/2)return;s.length+c.length>d&&(n.push(s),s=g(t,", continued")),s+=c}return n.length<r?[...n,s]:void 0}function g({path:e,
previousPath:t,status:r},i=""){let n=t===void 0?"":` from ${JSON.stringify(t)}`;return`
=== ${JSON.stringify(e)} (${r}${n}${i})
`}function S({patch:e=""},t){let r=b(e);return(t?H(r,t):r).flatMap(({mark:i,line:n,text:s},o)=>i==="@"?o===0&&n<=1?[]:[`      \u22EE${s}
`]:[`${(i==="-"?"":String(n)).padStart(5)} ${i} ${s}
`])}function H(e,t){let r=[],i=t.length+ +(t.at(-1)!==""),n=1,s=o=>{for(;n<Math.min(o,i);n++)r.push({mark:" ",line:n,text:t[n-1]??""})};for(let o of e){if(o.mark!=="@"){r.push(o),n=o.line+ +(o.mark!==
"-");continue}r.length>0&&s(Math.min(n+y,o.line)),n<o.line-y&&(n=o.line-y,r.push({mark:"@",line:n,text:""})),s(o.line)}return s(n+y),n<i&&r.push({mark:"@",line:n,text:""}),r}var D=50;function I(e,{files:t}){let r=({additions:n,deletions:s})=>n+s,i=t.reduce((n,s)=>n+r(s),0);return{paths:t.flatMap(k),changedFiles:Math.max(t.length,e.size.files),changedLines:Math.max(i,r(e.size)),
labels:e.labels,author:e.author.login,baseBranch:e.base.branch,checks:new Map(e.checks.map(({name:n})=>[n,R(e,n)]))}}function R({checks:e},t){let r=e.filter(i=>i.name===t);return r.length===0?"pending":
L(r.map(({passed:i})=>i))}function sn({rules:e=[]}){return e.flatMap(({when:t})=>t??[])}function on(e){return e.flatMap(x).flatMap(({checks:t=[]})=>t)}function z(e,t){return u(e.flatMap(x).map(({labels:r,
baseBranches:i,checks:n})=>[r?.map(s=>t.labels.some(o=>O(o,s))),i&&t.base.branch,n?.map(s=>R(t,s))]))}function an(e,t,r,i){let{when:n,humanOnly:s=[]}=e.github,o=[n??{},...s,...A(e).map(({requires:a})=>a)];
return u([e.version,t,i,z(o,r)])}function cn(e,t,r,i){let n=I(r,i),{when:s={},humanOnly:o=[]}=e.github,{unread:a,parts:l}=_(i,e.github),c=n.paths.filter(p=>t.some(M=>B(M,p))),h=[];c.length>0&&h.push({
kind:"protected",paths:c.slice(0,D)}),i.complete?i.files.length===0&&r.kind==="pull_request"&&h.push({kind:"empty"}):h.push({kind:"incomplete",listed:i.files.length,total:n.changedFiles});let N=o.filter(
p=>m(p,n)!=="no"),w=[...h,...N.map(p=>({kind:"humanOnly",condition:JSON.stringify(p)}))];return a.length>0&&w.push({kind:"unread",count:a.length,files:a.slice(0,D)}),{applies:h.length>0?"yes":m(s,n),guards:w,
blocked:A(e).map(({state:p,transition:M,requires:$})=>({state:p,transition:M,truth:m($,n)})).filter(({truth:p})=>p!=="yes"),parts:C(e.definition).some(({specialist:p})=>p.modelId)?l.length:0}}function B(e,t){
let[r,i]=[`${e}/`.toLowerCase(),`${t}/`.toLowerCase()];return e===""||i.startsWith(r)||r.startsWith(i)}function A({states:e}){return[...e.values()].flatMap(({name:t,transitions:r})=>r.flatMap(({name:i,
requires:n})=>n?[{state:t,transition:i,requires:n}]:[]))}export{J as a,q as b,W as c,k as d,_ as e,Q as f,I as g,R as h,sn as i,on as j,z as k,an as l,cn as m};
