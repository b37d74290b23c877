import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as U,b as L,c as v,d,e as S,f as W,g as _}from"./chunk-FXBQRLSI.js";import{a as I}from"./chunk-MQ3D6QZA.js";import{b as E,e as R}from"./chunk-5VKOYMQP.js";import{a as w,c as $,
e as O,h as A,k as y}from"./chunk-NNXBDKQN.js";import"./chunk-AXCENPRN.js";import{a as h,b as p}from"./chunk-F5OGKRFO.js";import{b as C,c as F}from"./chunk-ZKIGMC7B.js";import"./chunk-DIUN4TVU.js";
import"./chunk-ZGE5FD7H.js";import"./chunk-W3H7JHIB.js";import"./chunk-2SJJLBWI.js";import"./chunk-YN6NZ5DT.js";import"./chunk-JLNTEPFV.js";import"./chunk-4S6L5ETK.js";
import"./chunk-IBX5IYQA.js";import"./chunk-YQETY654.js";import{b as s,e as N}from"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";import{existsSync as x}from"node:fs";import{mkdir as X,readdir as Y,readFile as z,writeFile as Q}from"node:fs/promises";import{createRequire as V}from"node:module";import{dirname as q,join as c,parse as Z}from"node:path";
import{createInterface as ee}from"node:readline/promises";var l="pr-review",m=q(V(import.meta.url).resolve("dial-review/package.json"));async function ge(t){let e=await R(),{workflows:r}=await W(e),[o]=_(r),a=o?.file??L,n=x(c(e,a)),{machine:u,model:M}=await te(
t,!n),f=t.action??await ie();if(!/^[\w.-]+\/[\w./-]+@\S+$/.test(f))throw new s(`--action is "${f}". Give it as OWNER/REPO@REF.`);let b=t.baseUrl&&F(t.baseUrl);if(b)throw new s(`--base-url ${b}`);let P=`${w}\
/${u}.json`,D=(await z(c(m,"machines",`${u}.json`),"utf8")).replace(/^ *"\$schema".*\n/m,""),{machines:H}=await y(I(e),w),B=n&&H[0]?.file===$&&u!==l;await j(e,P,D);let{machines:K}=await y(I(e),w),k=K.
flatMap(i=>i.kind==="valid"&&i.file!==$?i.machine:[]),G=r.filter(({on:i})=>"pull_request"in i).map(({name:i,file:g})=>i??g);await j(e,a,S({needs:U(k),action:f,model:M,baseUrl:t.baseUrl,others:G}));let T=k.
filter(({github:i})=>i.subject!=="issue").map(({name:i})=>A(i)),J=[!n&&f===d&&`In ${a}, replace OWNER/dial-review with the repository that holds the Action.`,!n&&`Store your provider's key as the secr\
et ${v}: gh secret set ${v}`,B&&`The built-in ${l} no longer runs. To keep its gate: dial init --yes --machine ${l}`,"Commit the files, and push them to the default branch.",T.length>0&&`In the branch\
's ruleset, require the status ${T.join(", ")}.`,"Check the set-up: dial doctor"].filter(Boolean);p("",h.bold("What is left:"),...J.map((i,g)=>`  ${g+1}. ${i}`))}async function j(t,e,r){await X(q(c(t,
e)),{recursive:!0});try{await Q(c(t,e),r,{flag:"wx"}),p(`${h.green("wrote")}  ${e}`)}catch(o){if(o.code!=="EEXIST")throw o;p(`${h.yellow("kept ")}  ${e} (it is there already)`)}}async function te(t,e){
let r=(await Y(c(m,"machines"))).filter(O).map(n=>Z(n).name),{machine:o}=t,a=C(t.model??process.env.DIAL_MODEL);if(!t.yes&&process.stdin.isTTY){let n=ee({input:process.stdin,output:process.stdout});try{
o??=(await n.question(`Machine (${r.join(", ")}) [${l}]: `)).trim(),e&&(a??=(await n.question("Model, as your provider names it: ")).trim())}catch{throw new s("Stopped. Nothing was written.")}finally{
n.close()}}if(o||=l,!r.includes(o))throw new s(`There is no ready-made machine "${o}". ${N(o,r)}`);if(e&&!a)throw new s("Name the model, as in: dial init --yes --model openai/gpt-5");return{machine:o,
model:a??""}}async function ie(){if(!x(c(m,".git")))return d;let t=await E("-C",m,"remote","get-url","origin"),[,e]=/github\.com[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?$/.exec(t??"")??[],r=await E("-C",m,"re\
v-parse","--verify","--quiet","origin/HEAD");return e&&r?`${e}@${r}`:d}export{ge as init};
