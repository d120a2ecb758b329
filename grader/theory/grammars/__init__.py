"""Context-free grammars: their words by length, their trees and their normal forms."""
