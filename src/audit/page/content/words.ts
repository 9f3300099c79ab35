import { attributeOf } from './reading.js';
import { closest } from '../dom.js';

interface Words {
  /** Alt text that says nothing. */
  filler?: string;
  /** Link text that does not say where it leads. */
  vague?: string;
  /** Answers that mean nothing without their question. */
  answers: string;
  /** Frequent words by which to know the language. None is common in another of these. */
  common?: string;
}

/** English takes its first two lists from `quoin/checks`. */
export const wordsByLanguage = new Map<string, Words>(
  Object.entries({
    en: {
      answers: 'yes, no',
      common: 'the and of to that with this are have which you not from it be your they there by or if',
    },
    de: {
      filler: 'bild, foto, grafik, abbildung, symbol, platzhalter',
      vague: 'hier, hier klicken, klicken sie hier, mehr, mehr erfahren, mehr lesen, weiterlesen, link',
      answers: 'ja, nein',
      common: 'und ist nicht mit ein eine für auf sich auch wird werden von zu sie wir sind oder dem',
    },
    fr: {
      filler: 'image, photo, illustration, icône, sans titre',
      vague: 'ici, cliquez ici, cliquer ici, plus, en savoir plus, lire la suite, voir plus, lien',
      answers: 'oui, non',
      common: 'les une dans pour pas vous nous avec sur sont cette aux du au ce être votre elle',
    },
    es: {
      filler: 'imagen, foto, fotografía, icono, sin título',
      vague:
        'aquí, clic aquí, haz clic aquí, haga clic aquí, más, leer más, ver más, más información, enlace',
      answers: 'sí, no',
      common: 'el los las y pero más sus es muy hay puede cuando también son sin hasta fue',
    },
    it: {
      filler: 'immagine, foto, icona, senza titolo',
      vague: 'qui, clicca qui, leggi di più, leggi tutto, scopri di più, continua a leggere, link',
      answers: 'sì, no',
      common: 'che di è della sono gli più anche nel questo delle alla dei essere questa nella',
    },
    pt: {
      filler: 'imagem, foto, fotografia, ícone, sem título',
      vague: 'aqui, clique aqui, mais, leia mais, saiba mais, ver mais, link',
      answers: 'sim, não',
      common: 'não uma com em são você também ao é seu sua foi pelo pela muito isso',
    },
    nl: {
      filler: 'afbeelding, foto, plaatje, pictogram',
      vague: 'hier, klik hier, meer, lees meer, lees verder, meer informatie, link',
      answers: 'ja, nee',
      common: 'het een van niet zijn voor op dat ook aan wordt naar bij maar deze uw',
    },
    ru: {
      filler: 'изображение, картинка, фото, рисунок',
      vague: 'здесь, тут, нажмите здесь, подробнее, читать далее, ссылка',
      answers: 'да, нет',
    },
    ar: { filler: 'صورة', vague: 'هنا, اضغط هنا, انقر هنا, المزيد, اقرأ المزيد, رابط', answers: 'نعم, لا' },
    ja: {
      filler: '画像, 写真, イメージ',
      vague: 'こちら, ここ, ここをクリック, 詳しくはこちら, もっと見る, 続きを読む',
      answers: 'はい, いいえ',
    },
    ko: {
      filler: '이미지, 사진, 그림',
      vague: '여기, 여기를 클릭, 더 보기, 더보기, 자세히 보기',
      answers: '예, 아니요',
    },
    zh: {
      filler: '图片, 图像, 照片, 圖片',
      vague: '这里, 点击这里, 更多, 了解更多, 阅读更多, 這裡',
      answers: '是, 否',
    },
  }),
);

/** The element whose `lang` applies. A frame does not take its parent's. */
export const languageHolder = (element: Element) => closest(element, '[lang], html');

/** Such as "pt" for "pt-BR", and "" where none is given. */
export function languageOf(element: Element): string {
  const holder = languageHolder(element);
  return holder
    ? attributeOf(holder, 'lang')
        .toLowerCase()
        .replace(/[-_].*/, '')
    : '';
}

/** English lists would misjudge another language: "more" is Croatian for the sea, and "alt" German for old. */
export const wordsFor = (element: Element): Words =>
  wordsByLanguage.get(languageOf(element) || 'en') ?? { filler: '', vague: '', answers: '' };
