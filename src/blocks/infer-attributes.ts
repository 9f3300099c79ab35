interface ValueTypes {
  string: string;
  'rich-text': string;
  number: number;
  integer: number;
  boolean: boolean;
  object: Record<string, unknown>;
  array: unknown[];
  null: null;
}

/** TypeScript reads `"type": "number"` in a JSON file as any string, so there the default or the source must tell. */
type FromShape<Schema> = Schema extends { default: infer Value }
  ? Value extends readonly unknown[]
    ? unknown[]
    : Value extends string
      ? string
      : Value extends number
        ? number
        : Value extends boolean
          ? boolean
          : Record<string, unknown>
  : Schema extends { selector: string }
    ? string
    : unknown;

type ValueOf<Schema> = Schema extends { enum: readonly (infer Value)[] }
  ? Value
  : Schema extends { query: infer Query }
    ? InferAttributes<Query>[]
    : Schema extends { type: infer Name extends keyof ValueTypes }
      ? ValueTypes[Name]
      : Schema extends { type: readonly (infer Name extends keyof ValueTypes)[] }
        ? ValueTypes[Name]
        : FromShape<Schema>;

type IsAlwaysSet = { default: unknown } | { type: 'rich-text' };

/** The attributes that a set of schemas describes. One with no default may be missing. */
type InferAttributes<Schemas> = {
  -readonly [Key in keyof Schemas as Schemas[Key] extends IsAlwaysSet ? Key : never]: ValueOf<Schemas[Key]>;
} & {
  -readonly [Key in keyof Schemas as Schemas[Key] extends IsAlwaysSet ? never : Key]?: ValueOf<Schemas[Key]>;
};

/** The attributes that `supports` commonly add. */
interface SupportedAttributes {
  align?: string;
  anchor?: string;
  className?: string;
}

export type AttributesOf<Schemas> = InferAttributes<Schemas> & Omit<SupportedAttributes, keyof Schemas>;
