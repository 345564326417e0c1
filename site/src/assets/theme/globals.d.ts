/** One searchable section of a page, as SearchIndex.java writes it. */
interface SearchSection {
  address: string;
  page: string;
  heading: string;
  text: string;
}

interface Window {
  searchSections: SearchSection[];
}
