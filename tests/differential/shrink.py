"""Makes a failing script small: drops commands and options, and replaces terms by their parts."""

from scripts import Check, Term


def smaller_terms(term):
    for position, arg in enumerate(term.args):
        if arg.sort == term.sort:
            yield arg
        # A factor or a divisor is a leaf, so it stays a number.
        for smaller in smaller_terms(arg):
            yield term._replace(args=(*term.args[:position], smaller, *term.args[position + 1 :]))


def smaller_commands(command):
    if isinstance(command, Term):
        yield from smaller_terms(command)
    elif isinstance(command, Check):
        if command.assumptions:
            yield command._replace(assumptions=command.assumptions[1:])
        for position, (direction, term) in enumerate(command.objectives):
            before, after = command.objectives[:position], command.objectives[position + 1 :]
            yield command._replace(objectives=(*before, *after))
            yield from (command._replace(objectives=(*before, (direction, part), *after)) for part in smaller_terms(term))


def smaller_scripts(script):
    commands = script.commands
    for position in reversed(range(len(commands))):
        yield script._replace(commands=commands[:position] + commands[position + 1 :])
    for name in script.options:
        yield script._replace(options={key: value for key, value in script.options.items() if key != name})
    for position, command in enumerate(commands):
        for smaller in smaller_commands(command):
            yield script._replace(commands=[*commands[:position], smaller, *commands[position + 1 :]])


def shrink(script, still_fail):
    """`still_fail` takes a list of scripts, and gives a truth value for each."""
    while candidates := list(smaller_scripts(script)):
        failing = next((candidate for candidate, fails in zip(candidates, still_fail(candidates)) if fails), None)
        if failing is None:
            break
        script = failing
    return script
