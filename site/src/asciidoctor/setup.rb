# Asciidoctor loads this file before any page, in the build and in a preview.

# Rouge takes seconds to load its 200 languages, so it gets only these. Any other is shown as plain text.
module Rouge
  singleton_class.prepend(Module.new do
    def load_lexers
      %w[plain_text java shell xml json ocaml haskell].each { |name| Lexers.load_lexer("#{name}.rb") }
    end
  end)
end

$VERBOSE = nil # Ruby would warn of unused variables in Rouge.
require 'rouge'
Rouge::Lexers::OCaml.keywords.merge(%w[requires ensures writes invariant variant ghost predicate lemma forall return]) # Why3's
$VERBOSE = true # Only now does Asciidoctor report a link to a missing anchor.

# The site's own blocks are unknown to Asciidoctor, which would log each one.
Asciidoctor::LoggerManager.logger.define_singleton_method(:debug?) { false }
