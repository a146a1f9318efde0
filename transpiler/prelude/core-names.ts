// The names that Ruby 4.0 has, as scripts/core-names.rb prints them.

export const CORE_NAMES: Record<string, string | undefined> = {
  "BasicObject#": `! != == __id__ __send__ equal? initialize instance_eval instance_exec
    method_missing singleton_method_added singleton_method_removed
    singleton_method_undefined`,
  "private BasicObject#": `initialize method_missing singleton_method_added
    singleton_method_removed singleton_method_undefined`,
  "BasicObject::": `BasicObject`,
  "Object::": `ARGF ARGV ArgumentError Array BasicObject Binding Class ClosedQueueError
    Comparable Complex ConditionVariable Data DateTime DidYouMean Dir ENV EOFError
    Encoding EncodingError Enumerable Enumerator Errno ErrorHighlight Exception
    FalseClass Fiber FiberError File FileTest Float FloatDomainError FrozenError GC
    Gem Hash IO IOError IndexError Integer Interrupt Kernel KeyError LoadError
    LocalJumpError Marshal MatchData Math Method Module Mutex NameError NilClass
    NoMatchingPatternError NoMatchingPatternKeyError NoMemoryError NoMethodError
    NotImplementedError Numeric Object ObjectSpace Pathname Proc Process Queue
    RUBY_COPYRIGHT RUBY_DESCRIPTION RUBY_ENGINE RUBY_ENGINE_VERSION RUBY_PATCHLEVEL
    RUBY_PLATFORM RUBY_RELEASE_DATE RUBY_REVISION RUBY_VERSION Ractor Random Range
    RangeError Rational Refinement Regexp RegexpError Ruby RubyVM RuntimeError STDERR
    STDIN STDOUT ScriptError SecurityError Set Signal SignalException SizedQueue
    StandardError StopIteration String Struct Symbol SyntaxError SyntaxSuggest
    SystemCallError SystemExit SystemStackError TOPLEVEL_BINDING Thread ThreadError
    ThreadGroup Time TracePoint TrueClass TypeError UnboundMethod UncaughtThrowError
    UnicodeNormalize Warning ZeroDivisionError`,
  "Kernel#": `!~ <=> === Array Complex Float Hash Integer Pathname Rational String __callee__
    __dir__ __method__ \` abort at_exit autoload autoload? binding block_given? caller
    caller_locations catch class clone define_singleton_method display dup enum_for
    eql? eval exec exit exit! extend fail fork format freeze frozen? gets
    global_variables hash initialize_clone initialize_copy initialize_dup inspect
    instance_of? instance_variable_defined? instance_variable_get instance_variable_set
    instance_variables instance_variables_to_inspect is_a? iterator? itself kind_of?
    lambda load local_variables loop method methods nil? object_id open p pp print
    printf private_methods proc protected_methods public_method public_methods
    public_send putc puts raise rand readline readlines remove_instance_variable
    require require_relative respond_to? respond_to_missing? select send set_trace_func
    singleton_class singleton_method singleton_methods sleep spawn sprintf srand
    syscall system tap test then throw to_enum to_s trace_var trap untrace_var warn
    yield_self`,
  "private Kernel#": `Array Complex Float Hash Integer Pathname Rational String __callee__
    __dir__ __method__ \` abort at_exit autoload autoload? binding block_given?
    caller caller_locations catch eval exec exit exit! fail fork format gets
    global_variables initialize_clone initialize_copy initialize_dup
    instance_variables_to_inspect iterator? lambda load local_variables loop
    open p pp print printf proc putc puts raise rand readline readlines require
    require_relative respond_to_missing? select set_trace_func sleep spawn
    sprintf srand syscall system test throw trace_var trap untrace_var warn`,
  "Kernel.": `Array Complex Float Hash Integer Pathname Rational String __callee__ __dir__
    __method__ \` abort at_exit autoload autoload? binding block_given? caller
    caller_locations catch eval exec exit exit! fail fork format gets global_variables
    iterator? lambda load local_variables loop open p print printf proc putc puts raise
    rand readline readlines require require_relative select set_trace_func sleep spawn
    sprintf srand syscall system test throw trace_var trap untrace_var warn`,
  "Comparable#": `< <= == > >= between? clamp`,
  "Enumerable#": `all? any? chain chunk chunk_while collect collect_concat compact count cycle
    detect drop drop_while each_cons each_entry each_slice each_with_index
    each_with_object entries filter filter_map find find_all find_index first
    flat_map grep grep_v group_by include? inject lazy map max max_by member? min
    min_by minmax minmax_by none? one? partition reduce reject reverse_each select
    slice_after slice_before slice_when sort sort_by sum take take_while tally to_a
    to_h to_set uniq zip`,
  "Module#": `< <= <=> == === > >= alias_method ancestors append_features attr attr_accessor
    attr_reader attr_writer autoload autoload? class_eval class_exec
    class_variable_defined? class_variable_get class_variable_set class_variables
    const_added const_defined? const_get const_missing const_set const_source_location
    constants define_method deprecate_constant extend_object extended freeze include
    include? included included_modules initialize initialize_clone inspect
    instance_method instance_methods method_added method_defined? method_removed
    method_undefined module_eval module_exec module_function name prepend
    prepend_features prepended private private_class_method private_constant
    private_instance_methods private_method_defined? protected
    protected_instance_methods protected_method_defined? public public_class_method
    public_constant public_instance_method public_instance_methods
    public_method_defined? refine refinements remove_class_variable remove_const
    remove_method ruby2_keywords set_temporary_name singleton_class? to_s undef_method
    undefined_instance_methods using`,
  "private Module#": `append_features const_added extend_object extended included initialize
    initialize_clone method_added method_removed method_undefined
    module_function prepend_features prepended private protected public refine
    remove_const ruby2_keywords using`,
  "Module.": `constants nesting used_modules used_refinements`,
  "Class#": `allocate attached_object inherited initialize new subclasses superclass`,
  "private Class#": `inherited initialize`,
  "Class.": `allocate`,
  "Numeric#": `% +@ -@ <=> abs abs2 angle arg ceil clone coerce conj conjugate denominator div
    divmod dup eql? fdiv finite? floor i imag imaginary infinite? integer? magnitude
    modulo negative? nonzero? numerator phase polar positive? quo real real? rect
    rectangular remainder round singleton_method_added step to_c to_int truncate zero?`,
  "Integer#": `% & * ** + - -@ / < << <= <=> == === > >= >> [] ^ abs allbits? anybits? bit_length
    ceil ceildiv chr coerce denominator digits div divmod downto even? fdiv floor gcd
    gcdlcm inspect integer? lcm magnitude modulo next nobits? numerator odd? ord pow
    pred rationalize remainder round size succ times to_f to_i to_int to_r to_s
    truncate upto zero? | ~`,
  "Integer.": `sqrt try_convert`,
  "Float#": `% * ** + - -@ / < <= <=> == === > >= abs angle arg ceil coerce denominator divmod
    eql? fdiv finite? floor hash infinite? inspect magnitude modulo nan? negative?
    next_float numerator phase positive? prev_float quo rationalize round to_f to_i
    to_int to_r to_s truncate zero?`,
  "Float::": `DIG EPSILON INFINITY MANT_DIG MAX MAX_10_EXP MAX_EXP MIN MIN_10_EXP MIN_EXP NAN
    RADIX`,
  "String#": `% * + +@ -@ << <=> == === =~ [] []= append_as_bytes ascii_only? b byteindex
    byterindex bytes bytesize byteslice bytesplice capitalize capitalize! casecmp
    casecmp? center chars chomp chomp! chop chop! chr clear codepoints concat count
    crypt dedup delete delete! delete_prefix delete_prefix! delete_suffix
    delete_suffix! downcase downcase! dump dup each_byte each_char each_codepoint
    each_grapheme_cluster each_line empty? encode encode! encoding end_with? eql?
    force_encoding freeze getbyte grapheme_clusters gsub gsub! hash hex include? index
    initialize initialize_copy insert inspect intern length lines ljust lstrip lstrip!
    match match? next next! oct ord partition prepend replace reverse reverse! rindex
    rjust rpartition rstrip rstrip! scan scrub scrub! setbyte size slice slice! split
    squeeze squeeze! start_with? strip strip! sub sub! succ succ! sum swapcase
    swapcase! to_c to_f to_i to_r to_s to_str to_sym tr tr! tr_s tr_s! undump
    unicode_normalize unicode_normalize! unicode_normalized? unpack unpack1 upcase
    upcase! upto valid_encoding?`,
  "private String#": `initialize initialize_copy`,
  "String.": `new try_convert`,
  "Symbol#": `<=> == === =~ [] capitalize casecmp casecmp? downcase empty? encoding end_with?
    id2name inspect intern length match match? name next size slice start_with? succ
    swapcase to_proc to_s to_sym upcase`,
  "Symbol.": `all_symbols`,
  "NilClass#": `& === =~ ^ inspect nil? rationalize to_a to_c to_f to_h to_i to_r to_s |`,
  "TrueClass#": `& === ^ inspect to_s |`,
  "FalseClass#": `& === ^ inspect to_s |`,
  "Proc#": `<< == === >> [] arity binding call clone curry dup eql? hash inspect lambda?
    parameters ruby2_keywords source_location to_proc to_s yield`,
  "Proc.": `new`,
  "Method#": `<< == === >> [] arity box call clone curry dup eql? hash inspect name original_name
    owner parameters receiver source_location super_method to_proc to_s unbind`,
  "Regexp#": `== === =~ casefold? encoding eql? fixed_encoding? hash initialize initialize_copy
    inspect match match? named_captures names options source timeout to_s ~`,
  "private Regexp#": `initialize initialize_copy`,
  "Regexp.": `compile escape last_match linear_time? quote timeout timeout= try_convert union`,
  "Regexp::": `EXTENDED FIXEDENCODING IGNORECASE MULTILINE NOENCODING TimeoutError`,
  "MatchData#": `== [] begin bytebegin byteend byteoffset captures deconstruct deconstruct_keys
    end eql? hash initialize_copy inspect length match match_length named_captures
    names offset post_match pre_match regexp size string to_a to_s values_at`,
  "private MatchData#": `initialize_copy`,
  "Random#": `== bytes initialize_copy left marshal_dump marshal_load rand random_number seed
    state`,
  "private Random#": `initialize_copy left marshal_dump marshal_load state`,
  "Random.": `bytes new_seed rand random_number seed srand urandom`,
  "Random::": `Base Formatter`,
  "Data#": `== deconstruct deconstruct_keys eql? hash initialize initialize_copy inspect members
    to_h to_s with`,
  "private Data#": `initialize initialize_copy`,
  "Data.": `define`,
  "Array#": `& * + - << <=> == [] []= all? any? append assoc at bsearch bsearch_index clear
    collect collect! combination compact compact! concat count cycle deconstruct delete
    delete_at delete_if detect difference dig drop drop_while each each_index empty?
    eql? fetch fetch_values fill filter filter! find find_index first flatten flatten!
    freeze hash include? index initialize initialize_copy insert inspect intersect?
    intersection join keep_if last length map map! max min minmax none? one? pack
    permutation pop prepend product push rassoc reject reject! repeated_combination
    repeated_permutation replace reverse reverse! reverse_each rfind rindex rotate
    rotate! sample select select! shift shuffle shuffle! size slice slice! sort sort!
    sort_by! sum take take_while to_a to_ary to_h to_s transpose union uniq uniq!
    unshift values_at zip |`,
  "private Array#": `initialize initialize_copy`,
  "Array.": `[] new try_convert`,
  "Hash#": `< <= == > >= [] []= any? assoc clear compact compact! compare_by_identity
    compare_by_identity? deconstruct_keys default default= default_proc default_proc=
    delete delete_if dig each each_key each_pair each_value empty? eql? except fetch
    fetch_values filter filter! flatten freeze has_key? has_value? hash include?
    initialize initialize_copy inspect invert keep_if key key? keys length member? merge
    merge! rassoc rehash reject reject! replace select select! shift size slice store
    to_a to_h to_hash to_proc to_s transform_keys transform_keys! transform_values
    transform_values! update value? values values_at`,
  "private Hash#": `initialize initialize_copy`,
  "Hash.": `[] ruby2_keywords_hash ruby2_keywords_hash? try_convert`,
  "Set#": `& + - < << <= <=> == === > >= ^ add add? classify clear collect! compare_by_identity
    compare_by_identity? delete delete? delete_if difference disjoint? divide each empty?
    eql? filter! flatten flatten! hash include? initialize initialize_copy inspect
    intersect? intersection join keep_if length map! member? merge proper_subset?
    proper_superset? reject! replace reset select! size subset? subtract superset? to_a
    to_s to_set union |`,
  "private Set#": `initialize initialize_copy`,
  "Set.": `[]`,
  "Set::": `CoreSet`,
  "Range#": `% == === begin bsearch count cover? each end entries eql? exclude_end? first hash
    include? initialize initialize_copy inspect last max member? min minmax overlap?
    reverse_each size step to_a to_s to_set`,
  "private Range#": `initialize initialize_copy`,
  "Struct#": `== [] []= deconstruct deconstruct_keys dig each each_pair eql? filter hash
    initialize initialize_copy inspect length members select size to_a to_h to_s values
    values_at`,
  "private Struct#": `initialize initialize_copy`,
  "Struct.": `new`,
  "Enumerator#": `+ each each_with_index each_with_object feed initialize initialize_copy inspect
    next next_values peek peek_values rewind size with_index with_object`,
  "private Enumerator#": `initialize initialize_copy`,
  "Enumerator.": `produce product`,
  "Enumerator::": `ArithmeticSequence Chain Generator Lazy Producer Product Yielder`,
  "Enumerator::Lazy#": `_enumerable_collect _enumerable_collect_concat _enumerable_drop
    _enumerable_drop_while _enumerable_filter _enumerable_filter_map
    _enumerable_find_all _enumerable_flat_map _enumerable_grep
    _enumerable_grep_v _enumerable_map _enumerable_reject _enumerable_select
    _enumerable_take _enumerable_take_while _enumerable_uniq
    _enumerable_with_index _enumerable_zip chunk chunk_while collect
    collect_concat compact drop drop_while eager enum_for filter filter_map
    find_all flat_map force grep grep_v initialize lazy map reject select
    slice_after slice_before slice_when take take_while to_enum uniq
    with_index zip`,
  "private Enumerator::Lazy#": `_enumerable_collect _enumerable_collect_concat _enumerable_drop
    _enumerable_drop_while _enumerable_filter _enumerable_filter_map
    _enumerable_find_all _enumerable_flat_map _enumerable_grep
    _enumerable_grep_v _enumerable_map _enumerable_reject
    _enumerable_select _enumerable_take _enumerable_take_while
    _enumerable_uniq _enumerable_with_index _enumerable_zip
    initialize`,
  "Enumerator::Chain#": `each initialize initialize_copy inspect rewind size`,
  "private Enumerator::Chain#": `initialize initialize_copy`,
  "Enumerator::ArithmeticSequence#": `== === begin each end eql? exclude_end? first hash inspect
    last size step`,
  "Enumerator::Product#": `each initialize initialize_copy inspect rewind size`,
  "private Enumerator::Product#": `initialize initialize_copy`,
  "Enumerator::Yielder#": `<< initialize to_proc yield`,
  "private Enumerator::Yielder#": `initialize`,
  "Math#": `acos acosh asin asinh atan atan2 atanh cbrt cos cosh erf erfc exp expm1 frexp gamma
    hypot ldexp lgamma log log10 log1p log2 sin sinh sqrt tan tanh`,
  "private Math#": `acos acosh asin asinh atan atan2 atanh cbrt cos cosh erf erfc exp expm1 frexp
    gamma hypot ldexp lgamma log log10 log1p log2 sin sinh sqrt tan tanh`,
  "Math.": `acos acosh asin asinh atan atan2 atanh cbrt cos cosh erf erfc exp expm1 frexp gamma
    hypot ldexp lgamma log log10 log1p log2 sin sinh sqrt tan tanh`,
  "Math::": `DomainError E PI`,
  "IO#": `<< advise autoclose= autoclose? binmode binmode? close close_on_exec= close_on_exec?
    close_read close_write closed? each each_byte each_char each_codepoint each_line eof
    eof? external_encoding fcntl fdatasync fileno flush fsync getbyte getc gets initialize
    initialize_copy inspect internal_encoding ioctl isatty lineno lineno= path pid pos pos=
    pread print printf putc puts pwrite read read_nonblock readbyte readchar readline
    readlines readpartial reopen rewind seek set_encoding set_encoding_by_bom stat sync
    sync= sysread sysseek syswrite tell timeout timeout= to_i to_io to_path tty? ungetbyte
    ungetc wait wait_priority wait_readable wait_writable write write_nonblock`,
  "private IO#": `initialize initialize_copy`,
  "IO.": `binread binwrite copy_stream for_fd foreach new open pipe popen read readlines select
    sysopen try_convert write`,
  "IO::": `Buffer EAGAINWaitReadable EAGAINWaitWritable EINPROGRESSWaitReadable
    EINPROGRESSWaitWritable EWOULDBLOCKWaitReadable EWOULDBLOCKWaitWritable PRIORITY
    READABLE SEEK_CUR SEEK_END SEEK_SET TimeoutError WRITABLE WaitReadable WaitWritable`,
  "Exception#": `== backtrace backtrace_locations cause detailed_message exception full_message
    initialize inspect message method_missing respond_to? respond_to_missing?
    set_backtrace to_s`,
  "private Exception#": `initialize method_missing respond_to_missing?`,
  "Exception.": `exception to_tty?`,
  "SystemExit#": `initialize status success?`,
  "private SystemExit#": `initialize`,
  "KeyError#": `initialize key receiver`,
  "private KeyError#": `initialize`,
  "NameError#": `initialize local_variables name receiver`,
  "private NameError#": `initialize`,
  "NoMethodError#": `args initialize private_call?`,
  "private NoMethodError#": `initialize`,
  "FrozenError#": `initialize receiver`,
  "private FrozenError#": `initialize`,
  "LocalJumpError#": `exit_value reason`,
  "StopIteration#": `result`,
  "UncaughtThrowError#": `initialize tag to_s value`,
  "private UncaughtThrowError#": `initialize`,
  "NoMatchingPatternKeyError#": `initialize key matchee`,
  "private NoMatchingPatternKeyError#": `initialize`,
  "Date#": `+ - << <=> === >> ajd amjd asctime ctime cwday cweek cwyear day day_fraction
    deconstruct_keys downto england eql? friday? gregorian gregorian? hash hour httpdate
    infinite? initialize initialize_copy inspect iso8601 italy jd jisx0301 julian julian?
    ld leap? marshal_dump marshal_load mday min minute mjd mon monday? month new_start
    next next_day next_month next_year prev_day prev_month prev_year rfc2822 rfc3339
    rfc822 saturday? sec second start step strftime succ sunday? thursday? to_date
    to_datetime to_s to_time tuesday? upto wday wednesday? xmlschema yday year`,
  "private Date#": `hour initialize initialize_copy min minute sec second`,
  "Date.": `_httpdate _iso8601 _jisx0301 _load _parse _rfc2822 _rfc3339 _rfc822 _strptime
    _xmlschema civil commercial gregorian_leap? httpdate iso8601 jd jisx0301 julian_leap?
    leap? ordinal parse rfc2822 rfc3339 rfc822 strptime today valid_civil?
    valid_commercial? valid_date? valid_jd? valid_ordinal? xmlschema`,
  "Date::": `ABBR_DAYNAMES ABBR_MONTHNAMES DAYNAMES ENGLAND Error GREGORIAN ITALY Infinity JULIAN
    MONTHNAMES VERSION`,
  "without new": `Data Enumerator::ArithmeticSequence FalseClass Float Integer MatchData Method
    NilClass Symbol TrueClass`,
};
