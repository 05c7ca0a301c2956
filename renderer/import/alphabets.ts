const english = (more: string): string => `32-126,${more}`;

/** Lists for `parseCharacters`. Each language also has the English letters, digits and signs. */
export const ALPHABETS: Readonly<Record<string, string>> = {
  Digits: '0-9',
  'Digits and signs': '32,0-9,+-=:/%°.,',
  Capitals: '32,A-Z',
  English: '32-126',
  Czech: english('áčďéěíňóřšťúůýžÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ'),
  French: english('àâæçéèêëîïôœùûüÿÀÂÆÇÉÈÊËÎÏÔŒÙÛÜŸ«»€'),
  German: english('äöüßÄÖÜ€'),
  Greek: english('Α-ΡΣ-Ωα-ωάέήίόύώϊϋΐΰΆΈΉΊΌΎΏΪΫ€'),
  Hungarian: english('áéíóöőúüűÁÉÍÓÖŐÚÜŰ'),
  Italian: english('àèéìòùÀÈÉÌÒÙ€'),
  Nordic: english('åäæöøáéíóúýðþÅÄÆÖØÁÉÍÓÚÝÐÞ€'),
  Polish: english('ąćęłńóśźżĄĆĘŁŃÓŚŹŻ'),
  Portuguese: english('áàâãçéêíóôõúÁÀÂÃÇÉÊÍÓÔÕÚ€'),
  Russian: english('А-яЁё№'),
  Spanish: english('áéíñóúüÁÉÍÑÓÚÜ¿¡€'),
  Turkish: english('âçğıîöşûüÂÇĞİÎÖŞÛÜ'),
  Ukrainian: english('А-Ща-щЬьЮюЯяҐґЄєІіЇї’№'),
  'Western European': english('160-255,€'),
};
