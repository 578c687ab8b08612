import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

/**
 * Any Standard Schema of an object.
 * @example const filters = <S extends Schema>(view: HxActionView, schema: S) => view.parse(schema);
 */
export type Schema = StandardSchemaV1<any, object>;

/** What a schema says of one field: enough to read it from text, and to choose its control. */
export interface FieldSpec {
  readonly type: 'text' | 'number' | 'boolean' | 'date' | 'file';
  readonly multiple: boolean;
  readonly optional: boolean;
  readonly nullable: boolean;
  readonly choices: readonly string[] | undefined;
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly default: unknown;
  /** What is inside an object, or inside each of a list of them. */
  readonly fields?: FieldSpecs | undefined;
}

export type FieldSpecs = ReadonlyMap<string, FieldSpec>;

interface Node {
  $ref?: string;
  $defs?: Record<string, Node>;
  type?: string | string[];
  format?: string;
  enum?: unknown[];
  items?: Node;
  anyOf?: Node[];
  oneOf?: Node[];
  allOf?: Node[];
  properties?: Record<string, Node>;
  required?: string[];
  title?: string;
  description?: string;
  default?: unknown;
}

const described = new WeakMap<Schema, FieldSpecs>();

/** Empty for a schema that cannot describe itself as JSON Schema. Its values then stay text. */
export function fieldsOf(schema: Schema): FieldSpecs {
  let fields = described.get(schema);
  if (!fields) {
    const { jsonSchema } = schema['~standard'] as Partial<StandardJSONSchemaV1.Props>;
    fields = describe(jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } }) ?? {});
    described.set(schema, fields);
  }
  return fields;
}

// A schema may refer to itself.
const DEEPEST = 4;

function describe(root: Node, object = root, depth = 0): FieldSpecs {
  // A node and, flattened, all that it refers to or is a union of.
  const variants = (node: Node): Node[] => {
    const referred = node.$ref && root.$defs?.[node.$ref.replace('#/$defs/', '')];
    const parts = node.anyOf ?? node.oneOf ?? node.allOf ?? (referred ? [referred] : []);
    return [node, ...parts.flatMap(variants)];
  };
  const fields = new Map<string, FieldSpec>();
  for (const { properties = {}, required = [] } of variants(object)) {
    for (const [name, property] of Object.entries(properties)) {
      const nodes = variants(property);
      const items = nodes.find((node) => node.items)?.items;
      const values = items ? variants(items) : nodes;
      fields.set(name, {
        type: typeOf(values),
        multiple: items !== undefined,
        optional: !required.includes(name),
        nullable: allows(values, 'null'),
        choices: values.find((node) => node.enum)?.enum?.map(String),
        title: nodes.find((node) => node.title)?.title,
        description: nodes.find((node) => node.description)?.description,
        default: property.default,
        fields:
          depth < DEEPEST && values.some((node) => node.properties)
            ? describe(root, items ?? property, depth + 1)
            : undefined,
      });
    }
  }
  return fields;
}

const allows = (nodes: Node[], type: string): boolean => nodes.some((node) => [node.type].flat().includes(type));

function typeOf(nodes: Node[]): FieldSpec['type'] {
  if (nodes.some(({ format }) => format === 'binary')) return 'file';
  if (nodes.some(({ format }) => format === 'date')) return 'date';
  if (allows(nodes, 'number') || allows(nodes, 'integer')) return 'number';
  return allows(nodes, 'boolean') ? 'boolean' : 'text';
}
