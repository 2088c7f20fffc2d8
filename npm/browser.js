// Pages without a bundler have imported the package by this name.
export * from "./main.js";
