import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { decodeXML } from 'entities';

export interface Utterance {
  text: string;
  /** Whether the screen reader went on to interrupt it. */
  isCutOff: boolean;
}

const plain = (ssml: string) =>
  decodeXML(ssml.replace(/<[^>]*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();

/**
 * Stands in for Speech Dispatcher, and writes down what it is asked to say. Its protocol, SSIP, is the same for every
 * version of Orca, and with no synthesiser there is no sound and no wait for one.
 */
export class SpeechServer {
  /** What has been said since this was last emptied. */
  utterances: Utterance[] = [];
  private readonly server: Server = createServer((socket) => this.serve(socket));
  private messages = 0;

  async listen(path: string): Promise<void> {
    await once(this.server.listen(path), 'listening');
  }

  close(): void {
    this.server.close();
  }

  private say(text: string): string[] {
    if (text) this.utterances.push({ text, isCutOff: false });
    const id = ++this.messages;
    // Reading a whole page goes on only once each piece has ended.
    return [`225-${id}`, '225 OK MESSAGE QUEUED', `702-${id}`, '702-1', '702 END'];
  }

  private answer(line: string): string[] {
    const [command = '', argument = ''] = line.split(' ');
    if (/^(CHAR|KEY)$/i.test(command)) return this.say(argument);
    if (/^SOUND_ICON$/i.test(command)) return this.say('');
    if (/^HISTORY$/i.test(command)) return ['245-1', '245 OK CLIENT ID SENT'];
    if (/^GET$/i.test(command)) return ['251-0', '251 OK GET RETURNED'];
    if (/^(CANCEL|STOP)$/i.test(command)) for (const utterance of this.utterances) utterance.isCutOff = true;
    return ['200 OK'];
  }

  private serve(socket: Socket) {
    const reply = (lines: string[]) => socket.write(`${lines.join('\r\n')}\r\n`);
    let message: string[] | undefined;
    createInterface({ input: socket, crlfDelay: Infinity })
      .on('error', () => socket.destroy())
      .on('line', (line) => {
        if (message && line === '.') {
          reply(this.say(plain(message.join(' '))));
          message = undefined;
        } else if (message) message.push(line.replace(/^\.\./, '.'));
        else if (/^SPEAK$/i.test(line)) {
          message = [];
          reply(['230 OK RECEIVING DATA']);
        } else reply(this.answer(line));
      });
  }
}
