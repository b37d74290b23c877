import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as s}from"./chunk-VB6IU54N.js";import{b as h}from"./chunk-5VKOYMQP.js";import{a as p}from"./chunk-QCQREXMI.js";import{a,b as c,f as m}from"./chunk-LLP5346H.js";import{
b as i}from"./chunk-VVYQKMK3.js";import{execFile as f}from"node:child_process";import{promisify as g}from"node:util";async function H(e){let{env:t}=process,[n,r]=await l(e.repo),o=await u();return{...s({token:o,owner:n,repo:r,apiUrl:t.GITHUB_API_URL,graphqlUrl:t.GITHUB_GRAPHQL_URL,pace:"steady",stateBranch:e.stateBranch??
c}),panel:p({model:e.model,env:t,secrets:[o]}),machines:m(e.machines??a)}}async function l(e){let t=e??(process.env.GITHUB_REPOSITORY||await h("remote","get-url","origin"))??"",[,n,r]=/^(?:\w+:\/\/[^/]+\/|[^/:]+:)?([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.
exec(t)??[];if(n&&r)return[n,r];let o=e===void 0?"There is no GitHub remote called origin here":`"${e}" is not a repository`;throw new i(`${o}. Give --repo OWNER/NAME.`)}async function u(){let{GITHUB_TOKEN:e,
GH_TOKEN:t,GITHUB_API_URL:n}=process.env,o=e||t||await(async()=>n?"":(await g(f)("gh",["auth","token","--hostname","github.com"])).stdout.trim())().catch(()=>"");if(!o)throw new i("There is no GitHub \
token. Set GITHUB_TOKEN, or sign in with gh auth login.");return o}export{H as a};
