'use client';
// Icons that only the inserter, toolbars and panels show. One that shows in the post itself must not wait.
import { deferred } from './deferred.js';

export const AtSign = /* @__PURE__ */ deferred('AtSign');
export const Captions = /* @__PURE__ */ deferred('Captions');
export const CircleSmall = /* @__PURE__ */ deferred('CircleSmall');
export const Feather = /* @__PURE__ */ deferred('Feather');
export const GalleryHorizontal = /* @__PURE__ */ deferred('GalleryHorizontal');
export const Heading = /* @__PURE__ */ deferred('Heading');
export const List = /* @__PURE__ */ deferred('List');
export const ListCollapse = /* @__PURE__ */ deferred('ListCollapse');
export const ListPlus = /* @__PURE__ */ deferred('ListPlus');
export const MessageSquareQuote = /* @__PURE__ */ deferred('MessageSquareQuote');
export const Minus = /* @__PURE__ */ deferred('Minus');
export const MoveVertical = /* @__PURE__ */ deferred('MoveVertical');
export const Pilcrow = /* @__PURE__ */ deferred('Pilcrow');
export const Quote = /* @__PURE__ */ deferred('Quote');
export const RectangleHorizontal = /* @__PURE__ */ deferred('RectangleHorizontal');
export const RectangleVertical = /* @__PURE__ */ deferred('RectangleVertical');
export const Save = /* @__PURE__ */ deferred('Save');
export const ScissorsLineDashed = /* @__PURE__ */ deferred('ScissorsLineDashed');
export const ScrollText = /* @__PURE__ */ deferred('ScrollText');
export const Search = /* @__PURE__ */ deferred('Search');
export const SeparatorHorizontal = /* @__PURE__ */ deferred('SeparatorHorizontal');
export const Share2 = /* @__PURE__ */ deferred('Share2');
export const Signature = /* @__PURE__ */ deferred('Signature');
export const SquareCode = /* @__PURE__ */ deferred('SquareCode');
export const SquareTerminal = /* @__PURE__ */ deferred('SquareTerminal');
