import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as f,d as m,e as O,f as C,g as x,o as S}from"./chunk-7SWCWAKC.js";import{a as u}from"./chunk-4S6L5ETK.js";var F=/^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/;function b(e){let t=1;return e.split(`
`).flatMap(i=>{let r=F.exec(i);if(r)return t=Number(r[1])+ +(r[2]==="0"),[{mark:"@",line:t,text:i.slice(r[0].length)}];let[n,s]=[i[0],i.slice(1)];return n==="-"?[{mark:n,line:t,text:s}]:n==="+"||n==="\
 "?[{mark:n,line:t++,text:s}]:[]})}function K({path:e,patch:t=""}){let i=b(t).filter(({mark:n})=>n==="+"||n===" "),r=new Map;return new Map(i.map(({line:n,text:s})=>(r.set(s,(r.get(s)??0)+1),[n,u([e,s,
r.get(s)]).slice(0,10)])))}function X({files:e}){return new Map(e.map(({path:t,patch:i=""})=>{let r=b(i).filter(({mark:n})=>n==="+");return[t,new Map(r.map(({line:n,text:s})=>[n,s]))]}))}function Y({files:e,
complete:t},i){let r=s=>s.split(`
`).map(o=>o.replace(F,"@@")),n=e.map(({path:s,previousPath:o,status:a,patch:c,blob:p})=>u([s,o,a,c?r(c):p]));return u([n.sort(),t&&e.length>0?"":i])}function k({path:e,previousPath:t}){return t===void 0?
[e]:[e,t]}var h=6e4,v=4,y=25,P="e69de29bb2d1d6434b8b29ae775ad8c2e48c5391",T=f(["**/*.{lock,lockb,lockfile}","**/{package-lock.json,npm-shrinkwrap.json,pnpm-lock.yaml,packages.lock.json}","**/{go.sum,go.work.sum\
,Package.resolved,.terraform.lock.hcl}"]),j=f(["**/{dist,vendor,node_modules,__generated__}/**","**/*.{min.js,min.css,js.map,css.map,pb.go,pb.cc,pb.h,g.dart,generated.*}","**/*_pb2.py"]);function _(e,{
skipPaths:t,readPaths:i,maxParts:r=v}){let n=t?f(t):()=>!1,s=i?f(i):()=>!1,o={read:[],unread:[],skipped:[],unlisted:!e.complete,parts:[""]};for(let a of e.files){if(k(a).every(n)){o.skipped.push(a.path);
continue}let c=U(a,s(a.path)),p=c?void 0:E(o.parts,a,r);p?(o.parts=p,o.read.push(a)):o.unread.push({path:a.path,why:c??"tooLarge"})}return o}function nn({read:e,parts:t},i){if(t.length>1)return t;let r=h-
t.join("").length;return[e.map(s=>{let o=g(s)+w(s).join(""),a=g(s)+w(s,i.get(s.path)?.split(`
`)).join("");return a.length-o.length>r?o:(r-=a.length-o.length,a)}).join("")]}function U({path:e,patch:t,blob:i,status:r},n){return!n&&T(e)?"lock":!n&&j(e)?"generated":t||i===P&&r==="added"?void 0:"n\
oPatch"}function E(e,t,i){let r=(i-e.length+1)*h-(e.at(-1)?.length??0);if((t.patch?.length??0)>r)return;let n=e.slice(0,-1),s=e.at(-1)??"",o=w(t),a=g(t).length+o.join("").length,c=a<=h?a:g(t).length+(o[0]?.
length??0);s.length+c>h&&(n.push(s),s=""),s+=g(t);for(let p of o){if(p.length>h/2)return;s.length+p.length>h&&(n.push(s),s=g(t,", continued")),s+=p}return n.length<i?[...n,s]:void 0}function g({path:e,
previousPath:t,status:i},r=""){let n=t===void 0?"":` from ${JSON.stringify(t)}`;return`
=== ${JSON.stringify(e)} (${i}${n}${r})
`}function w({patch:e=""},t){let i=b(e);return(t?H(i,t):i).flatMap(({mark:r,line:n,text:s},o)=>r==="@"?o===0&&n<=1?[]:[`      \u22EE${s}
`]:[`${(r==="-"?"":String(n)).padStart(5)} ${r} ${s}
`])}function H(e,t){let i=[],r=t.length+ +(t.at(-1)!==""),n=1,s=o=>{for(;n<Math.min(o,r);n++)i.push({mark:" ",line:n,text:t[n-1]??""})};for(let o of e){if(o.mark!=="@"){i.push(o),n=o.line+ +(o.mark!==
"-");continue}i.length>0&&s(Math.min(n+y,o.line)),n<o.line-y&&(n=o.line-y,i.push({mark:"@",line:n,text:""})),s(o.line)}return s(n+y),n<r&&i.push({mark:"@",line:n,text:""}),i}var D=50;function B(e,{files:t}){let i=({additions:n,deletions:s})=>n+s,r=t.reduce((n,s)=>n+i(s),0);return{paths:t.flatMap(k),changedFiles:Math.max(t.length,e.size.files),changedLines:Math.max(r,i(e.size)),
labels:e.labels,author:e.author.login,baseBranch:e.base.branch,checks:new Map(e.checks.map(({name:n})=>[n,R(e,n)]))}}function R({checks:e},t){let i=e.filter(r=>r.name===t);return i.length===0?"pending":
O(i.map(({passed:r})=>r))}function I({rules:e=[]}){return e.flatMap(({when:t})=>t??[])}function z(e){return e.flatMap(x).flatMap(({checks:t=[]})=>t)}function q({github:e,definition:t},i){let{checks:r=[],
when:n={},humanOnly:s=[]}=e,o=S(t).flatMap(({specialist:c})=>I(c)),a=i.flatMap(({transitions:c})=>c.flatMap(({requires:p})=>p??[]));return[...r,...z([n,...s,...o,...a])]}function cn(e){let t=[...e.states.
values()];return q(e,t).length>0||t.some(({actions:i})=>i.merge)}function G(e,t){return u(e.flatMap(x).map(({labels:i,baseBranches:r,checks:n})=>[i?.map(s=>t.labels.some(o=>C(o,s))),r&&t.base.branch,n?.
map(s=>R(t,s))]))}function pn(e,t,i,r){let{when:n,humanOnly:s=[]}=e.github,o=[n??{},...s,...N(e).map(({requires:a})=>a)];return u([e.version,t,r,G(o,i)])}function ln(e,t,i,r){let n=B(i,r),{when:s={},humanOnly:o=[]}=e.
github,{unread:a,parts:c}=_(r,e.github),p=n.paths.filter(l=>t.some(M=>J(M,l))),d=[];p.length>0&&d.push({kind:"protected",paths:p.slice(0,D)}),r.complete?r.files.length===0&&i.kind==="pull_request"&&d.
push({kind:"empty"}):d.push({kind:"incomplete",listed:r.files.length,total:n.changedFiles});let A=o.filter(l=>m(l,n)!=="no"),L=[...d,...A.map(l=>({kind:"humanOnly",condition:JSON.stringify(l)}))];return a.
length>0&&L.push({kind:"unread",count:a.length,files:a.slice(0,D)}),{applies:d.length>0?"yes":m(s,n),guards:L,blocked:N(e).map(({state:l,transition:M,requires:$})=>({state:l,transition:M,truth:m($,n)})).
filter(({truth:l})=>l!=="yes"),parts:S(e.definition).some(({specialist:l})=>l.modelId)?c.length:0}}function J(e,t){let[i,r]=[`${e}/`.toLowerCase(),`${t}/`.toLowerCase()];return e===""||r.startsWith(i)||
i.startsWith(r)}function N({states:e}){return[...e.values()].flatMap(({name:t,transitions:i})=>i.flatMap(({name:r,requires:n})=>n?[{state:t,transition:r,requires:n}]:[]))}export{K as a,X as b,Y as c,k as d,_ as e,nn as f,B as g,R as h,I as i,z as j,q as k,cn as l,G as m,pn as n,ln as o};
