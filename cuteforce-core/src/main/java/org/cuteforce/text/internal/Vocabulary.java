package org.cuteforce.text.internal;

/** The word lists behind the tokenizer and the splitter. */
public final class Vocabulary {
  /** Abbreviations that lead into something, and so hardly ever end a sentence. */
  public static final WordSet TITLES =
      new WordSet(
          """
          mr mrs ms messrs mme mlle mx dr drs prof rev fr msgr hon pres gov sen sens rep reps gen lt
          pfc spc lcpl ssgt cpt ens cllr revd col capt cmdr cdr maj sgt cpl pvt adm brig supt insp det atty amb mt vs v cf viz e.g i.e
          eg ie attn approx esp incl a.k.a p.s
          """);

  /** The abbreviations that never end a sentence. */
  public static final WordSet LEADS =
      new WordSet("mr mrs messrs mme mlle vs v cf viz e.g i.e eg ie a.k.a p.s");

  /** Abbreviations that may end a sentence. */
  public static final WordSet ABBREVIATIONS =
      new WordSet(
          """
          bros cie pty assn assoc dept univ inst mfg intl natl govt jr sr esq et al st ste ave blvd
          rd hwy ln sq ft apt bldg jan feb apr jun jul aug sep sept oct nov dec tue tues thu thur
          thurs fri lb lbs oz yd yds yr yrs hr hrs mins pp vol vols eds ibid misc ph ph.d b.sc m.sc
          ed.d ll.b ll.m d.phil tbsp tsp qt pkg dist asst
          """);

  /** Abbreviations that close a name or a list, so that a capital after them is a new start. */
  public static final WordSet CLOSING_ABBREVIATIONS =
      new WordSet(
          """
          inc corp co cos ltd etc ala ariz calif colo conn fla ga ind kan kans ky md mich minn mo
          mont neb nev okla tenn tex va vt wis wisc wyo ont que
          """);

  /** Ordinary words that are abbreviations only when they are capitalised. */
  public static final WordSet CAPITALISED =
      new WordSet("ark del ill la mass miss ore pa wash mon wed sat sun");

  /** Words that are abbreviations only before a number. */
  public static final WordSet BEFORE_NUMBERS =
      new WordSet(
          """
          no nos fig figs art sec sect ch chap para eq op ca ext tel fax ref pt pg mar est ver rs
          tab ex rm max min
          """);

  /** Words that are seldom capitalised unless they start a sentence. */
  public static final WordSet STARTERS =
      new WordSet(
          """
          a about according additionally after all also although an and another any are as at
          because before both but by can could despite did do does during each even every finally
          for from further furthermore had has have he her here his how however i if in indeed
          instead is it its just last later let many maybe meanwhile more moreover most much my
          neither never nevertheless next no nobody none nor not nothing now of on once one only or
          other others otherwise our perhaps please separately several she should since so some
          still such thank thanks that the their then there therefore these they this those though
          thus to today under unfortunately unless until was we were what when where whether which
          while who why with without would yes yesterday yet you your
          """);

  /** The starters that need no capital to be trusted, for text that has only one case. */
  public static final WordSet SURE_STARTERS =
      new WordSet("the he she it they we but however this there i you");

  /** What an exclamation mark may follow inside a sentence. */
  public static final WordSet INTERJECTIONS =
      new WordSet("oh o ah alas lo ha hush hark why dear pooh");

  /** The words after which {@code I.} is the pronoun or a numeral. */
  public static final WordSet BEFORE_FINAL_I =
      new WordSet("am do did was have than and nor said war part");

  /** What an opening phrase of time or place starts with. */
  public static final WordSet PREPOSITIONS =
      new WordSet(
          """
          about across after around at before between by during from in inside near on outside
          shortly since throughout toward towards until within
          """);

  public static final WordSet CONJUNCTIONS = new WordSet("and or then");

  /** Words that a number belongs to, though it ends the sentence. */
  public static final WordSet NUMBERED = new WordSet("step item point level page number line");

  /** What the first line of a letter, or its last but one, starts with. */
  public static final WordSet GREETINGS =
      new WordSet("hi hello hey dear best kind regards sincerely yours cheers thanks warm");

  /** Words that follow a name, but hardly a sentence's first word. */
  public static final WordSet AFTER_IDENTIFIERS =
      new WordSet("to instead or for as in at on by with from method function class which that");

  /** Words that come before a name in a program, but hardly before a sentence's last word. */
  public static final WordSet BEFORE_IDENTIFIERS =
      new WordSet("use uses using call calls calling returns import implements extends via");

  /** Words that show "its" to mean "it is". */
  public static final WordSet AFTER_IT_IS =
      new WordSet(
          """
          a an the not been just so too all like really because ok okay about in on at for my your
          also always gonna going called got
          """);

  /** Verbs that report speech, as in {@code "Why?" Tom asked.} */
  public static final WordSet REPORTING_VERBS =
      new WordSet(
          """
          said says asked asks cried replied replies shouted exclaimed answered whispered demanded
          yelled called inquired added adds wrote writes muttered screamed wondered
          """);

  /** What stays in one token with a hyphen and the word after it. */
  public static final WordSet PREFIXES =
      new WordSet(
          """
          e anti arch bi co counter cross de eco ex extra hyper inter intra macro mega micro mid
          mini mis multi neo non over pan para post pre pro proto pseudo psycho quasi re semi socio
          sub super trans tri ultra un uni vice
          """);

  /** What stays in one token with a hyphen and the word before it. */
  public static final WordSet SUFFIXES = new WordSet("esque ette fest fold ish less most wise");

  /** What follows an apostrophe as a token of its own. */
  public static final WordSet CLITICS = new WordSet("s m d ll re ve");

  /** Words whose first letters an apostrophe replaces. */
  public static final WordSet ELISIONS = new WordSet("em til till tis twas cause bout n");

  /** Two words written as one. {@code Contractions} knows where they part. */
  public static final WordSet FUSED =
      new WordSet(
          """
          alot cannot gonna wanna gotta outta lemme gimme dont doesnt didnt cant wont isnt arent wasnt
          werent hasnt havent hadnt couldnt wouldnt shouldnt aint im ive youre theyre youve theyve
          youll itll thats whats theres heres hes shes
          """);

  /** What splits off the number before it. */
  public static final WordSet UNITS =
      new WordSet(
          """
          am pm a.m p.m k m mm cm km mi ft in kg g mg lb lbs oz ml l gb mb kb tb ghz mhz khz hz mph
          kph bn b mil million billion min mins minute minutes hr hrs hour hours sec secs day days
          week weeks wks month months yr yrs year years mw kw gal gallon inch mile miles usd p x
          """);

  /** The endings of host names and file names. */
  public static final WordSet EXTENSIONS =
      new WordSet(
          """
          com org net edu gov mil info biz io uk ca de au doc docx xls xlsx ppt pdf txt htm html jpg
          jpeg gif png zip exe csv xml
          """);

  /** The folders that a path is known by. */
  public static final WordSet FOLDERS = new WordSet("src usr bin lib docs tmp var pkg cmd config");

  /** Names that end in an exclamation mark. */
  public static final WordSet EXCLAIMED_NAMES = new WordSet("yahoo jeopardy");

  private Vocabulary() {}
}
