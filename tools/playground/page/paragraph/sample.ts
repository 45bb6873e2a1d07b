import { StyledText } from "./styled-text.ts";

export function sampleText(): StyledText {
  const sample = new StyledText();
  sample.append("One paragraph", "bold");
  sample.append(" can hold many scripts. In Gujarati, the vowel of ક");
  sample.append("િ", "red");
  sample.append("તાબ is typed after its letter and drawn before it. Hindi fuses letters, as in क्षेत्र. Arabic, ");
  sample.append("السلام عليكم", "underline");
  sample.append(", joins them and runs from right to left, as Hebrew does: שָׁלוֹם. Thai has no spaces, ");
  sample.append("ภาษาไทยไม่มีช่องว่างระหว่างคำ, and still wraps between words. Here are ");
  sample.append("தமிழ்", "large");
  sample.append(", 日本語 and 👩🏽‍💻.\nيولد جميع الناس أحرارًا متساوين في الكرامة والحقوق، وقد وهبوا عقلًا وضميرًا.");
  return sample;
}
