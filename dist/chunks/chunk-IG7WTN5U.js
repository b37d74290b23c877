import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as P}from"./chunk-MQ3D6QZA.js";import{i as D}from"./chunk-X6DKKZ7M.js";import{a as b,b as m,c as y,d as E}from"./chunk-BAPGVSP4.js";import{a as A}from"./chunk-YYDPGHRZ.js";
import{a as $}from"./chunk-CWYIL3JV.js";import{d as R}from"./chunk-GJOFZSVD.js";import{a as L}from"./chunk-RQKB4NMD.js";import{a as x}from"./chunk-NDMAH7JZ.js";import{b as a}from"./chunk-VVYQKMK3.js";import{randomUUID as q}from"node:crypto";import{existsSync as G}from"node:fs";import{join as N,relative as z,sep as W}from"node:path";var j={A:"added",D:"removed",R:"renamed"};async function T(e,n){let r=["diff-tree","-r","--find-renames","--no-ext-diff","--no-textconv"],[t,i]=await Promise.all([b([...r,"--raw","-z","--no-abbrev",e,
n]),b([...r,"--patch","--unified=3",e,n])]);if(!t||!i)throw new a(`git could not compare ${e} with ${n}. Check the repo with git fsck.`);let o=t.toString().split("\0").values(),s=i.toString().split(/^(?=diff --git )(?<![^\n])/m).
values(),l=[];for(let d of o){let[,,f="",g="",[c=""]=""]=d.split(" ");if(!c)continue;let u=c==="R"?o.next().value:void 0,p=o.next().value??"",h=Array.from({length:c==="T"?2:1},()=>s.next().value??"").
flatMap(w=>w.includes(`
@@ `)?w.slice(w.indexOf(`
@@ `)+1,-1):[]).join(`
`),S=w=>h.split(`
`).filter(C=>C.startsWith(w)).length;l.push({path:p,previousPath:u,status:j[c]??"modified",blob:c==="D"?f:g,patch:h||void 0,additions:S("+"),deletions:S("-")})}return{files:l,complete:!0}}var H=50;async function F(e,n){let{id:r,head:t,base:i}=n,[o,s=""]=await Promise.all([T(i.commit,t),m("log","--reverse",`--max-count=${H}`,"--format=%B",t,`^${i.commit}`)]),[l="",...d]=s.split(`
`),f=c=>o.files.reduce((u,p)=>u+p[c],0),g=P(e);return{subject:async()=>({id:r,kind:"pull_request",title:l,body:d.join(`
`).trim(),author:{login:"",bot:!1},status:"open",head:t,base:i,size:{files:o.files.length,additions:f("additions"),deletions:f("deletions")},labels:[],comments:[],reviews:[],checks:[],twins:[],updatedAt:"",
readAt:new Date().toISOString()}),diff:async()=>o,configFolder:g.configFolder,async files(c,u){if(u===void 0)return g.files(c);let p=c.map(async v=>{let h=await b(["cat-file","blob",`${u}:${v}`]);return h?
[{path:v,bytes:h}]:[]});return(await Promise.all(p)).flat()},permission:async()=>"admin",membership:async()=>"member",write:async()=>{}}}var U=["origin/HEAD","origin/main","origin/master","main","master"];async function O(e){let[n,r]=e?.split(/\.{2,3}/)??[],t=await y(r||"HEAD");if(!t)throw new a(r?`"${r}" is not a commit here.`:"There \
is no commit to review yet. Commit your change first.");let i=await m("rev-parse","--abbrev-ref","--verify","--quiet",r||"HEAD")??"",o=i!==""&&i!=="HEAD",s=n?await B(n,t):await M(t);if(s){let d=o?i:t.
slice(0,7),f=s.branch.replace(/^origin\//,"");return{id:`${f}..${o&&i!==f?i:t}`,label:`${d} against ${s.branch}`,head:t,base:{...s,branch:f}}}let l=await y(`${t}^`)??await _(t);return{id:`commit ${t}`,
label:"the last commit",head:t,base:{branch:i,commit:l}}}async function B(e,n){let r=await y(e);if(!r)throw new a(`"${e}" is not a branch or commit here. Give a base such as main, or a range such as m\
ain..topic.`);let t=await m("merge-base",r,n);if(!t)throw new a(`"${e}" shares no history with the change. In a shallow clone, run git fetch --unshallow.`);if(t===n)throw new a(`There is nothing to re\
view: "${e}" already holds this commit.`);return{branch:e,commit:t}}async function M(e){for(let n of U){let r=await m("merge-base",n,e);if(!r)continue;let t=await m("rev-parse","--abbrev-ref",n)??n;return r===
e?void 0:{branch:t,commit:r}}}async function _(e){if((await m("cat-file","commit",e))?.match(/^tree .*\nparent /))throw new a("This shallow clone lacks the commit before the last. Run git fetch --deep\
en 1.");return e.length===40?I.sha1:I.sha256}var I={sha1:"4b825dc642cb6eb9a060e54bf8d69288fbee4904",sha256:"6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"};function Y(e){return L(N(e,"dial"))}function J(e,n){if(n===void 0)return $;if(!G(n))throw new a(`${n} does not exist. Name a machine file, or a folder of them.`);return z(e,n).split(W).join("/")}function be(e){
return k(e,()=>({retry:!0}))}async function ye(e,n,r){let t=await m("config","user.name")||"you",i=q(),o=await k(e,({head:l})=>{let d={words:["override",n,l,r],machine:e.machine};return{relayed:[{id:i,
author:{login:t,bot:!1},command:d,createdAt:new Date().toISOString()}]}}),s=o.refusals.get(i);if(s===void 0)return o;throw new a(x(s).replace(/`\/dial help`/,"`dial review`").replaceAll("`/dial ","`di\
al decide "))}async function k(e,n){let{root:r,gitDir:t}=await E(),i=await O(e.range),o={forge:await F(r,i),store:Y(t),panel:A({model:e.model,env:process.env}),machines:J(r,e.machines),dryRun:e.dryRun};
R(`Reviewing ${i.label}\u2026`);let s=await D(o,i.id,n(i)).finally(()=>R(""));if(s)return{...s,range:i};throw new a(`No machine in ${o.machines} reviews pull requests. Add one, or name another with --\
machines.`)}export{Y as a,J as b,be as c,ye as d};
