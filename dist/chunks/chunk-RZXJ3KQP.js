import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
var s=["none","read","triage","write","maintain","admin"],t=class extends Error{name="SubjectMoved"},r=class extends Error{name="WriteRefused"},i=class extends Error{name="Interrupted"},o=4,n=class extends Error{name="\
RateLimited"};export{s as a,t as b,r as c,i as d,o as e,n as f};
