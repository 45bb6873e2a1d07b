export { parseXml, type XmlElement } from "@rgrove/parse-xml";
