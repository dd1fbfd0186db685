import { Option } from "commander";

export const WHERE_HELP = `
A condition is a field, one of = != < <= > >=, and a value, or else a JMESPath
expression. A field starts with node., individual. or population. All conditions
must hold, except that several = on one field allow any of their values.`;

export const whereOption = (): Option =>
  new Option("--where <condition>", "the samples whose metadata meets it; may be repeated").argParser(
    (condition, earlier: string[] = []) => [...earlier, condition],
  );
