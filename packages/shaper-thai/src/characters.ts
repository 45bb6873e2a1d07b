/** Thai's characters. Lao's counterparts are these plus `LaoDistance`. */
export enum Thai {
  KoKai = 0xe01,
  YoYing = 0xe0d,
  DoChada = 0xe0e,
  ToPatak = 0xe0f,
  ThoThan = 0xe10,
  PoPla = 0xe1b,
  FoFa = 0xe1d,
  FoFan = 0xe1f,
  HoNokhuk = 0xe2e,
  MaiHanAkat = 0xe31,
  SaraAa = 0xe32,
  SaraAm = 0xe33,
  SaraI = 0xe34,
  SaraUee = 0xe37,
  SaraU = 0xe38,
  Phinthu = 0xe3a,
  /** Only Lao has this one. */
  MaiKon = 0xe3b,
  Maitaikhu = 0xe47,
  MaiEk = 0xe48,
  Thanthakhat = 0xe4c,
  Nikhahit = 0xe4d,
  Yamakkan = 0xe4e,
  LaoDistance = 0x80,
}

/** A vowel, tone mark or other sign that stands above a Thai letter. */
export function isAboveBase(codePoint: number): boolean {
  return (
    codePoint === Thai.MaiHanAkat ||
    (codePoint >= Thai.SaraI && codePoint <= Thai.SaraUee) ||
    (codePoint >= Thai.Maitaikhu && codePoint <= Thai.Yamakkan)
  );
}
