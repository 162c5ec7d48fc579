const STANDS_ALONE = 'ExpressionStatement > *, ForStatement > .init, ForStatement > .update';

/** ESLint rules against what makes the packages' source shorter and harder to follow. */
export const readabilityRules = {
  'no-void': 'error',
  'no-restricted-syntax': [
    'error',
    {
      selector: `AssignmentExpression:not(${STANDS_ALONE}, ForStatement > SequenceExpression > *)`,
      message: 'Make this assignment a statement of its own.',
    },
    {
      // TypeScript lets brackets reach a private or protected member, and they have no other use with such a name.
      selector: 'MemberExpression[computed=true][property.value=/^[A-Za-z_$][\\w$]*$/]',
      message: 'Use a dot. If the member is private, its class needs a hook or an @internal member.',
    },
  ],
};
