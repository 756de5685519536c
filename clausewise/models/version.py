"""The program's version, and the version of each file format that it reads and writes."""

__version__ = "0.1.0"

SUBMISSION_FORMAT = 1
RULES_FORMAT = 1
RESULT_FORMAT = 1
POLICY_FORMAT = 1
DIFF_FORMAT = 1
WAIVERS_FORMAT = 1
STUDY_FORMAT = 1
