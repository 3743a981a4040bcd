import nox


@nox.session(python=["3.11", "3.12"])
def tests(session):
    """Run the tests."""
    session.run("python", "-c", "print('testing')", *session.posargs)


@nox.session(name="check-style", python=False)
def check_style(session):
    """Check the style."""
    print("linting")
