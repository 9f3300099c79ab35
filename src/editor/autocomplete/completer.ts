export interface Completer {
  name: string;
}
